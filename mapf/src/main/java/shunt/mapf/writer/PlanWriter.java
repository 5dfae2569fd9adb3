package shunt.mapf.writer;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.format.PlanReport;
import shunt.mapf.format.json.JsonPlan;
import shunt.mapf.format.lines.PathLines;
import shunt.mapf.format.lines.StepLines;
import shunt.mapf.format.multirobot.ScheduleWriter;
import shunt.mapf.format.schedule.ScheduleFileWriter;
import shunt.mapf.format.tracker.TrackerWriter;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/**
 * Writes one plan. It is immutable.
 *
 * <pre>{@code
 * PlanWriter.of(instance, options, result).write(PlanFormat.YAML, Path.of("plan.yaml"));
 * }</pre>
 */
public final class PlanWriter {
  private final PlanReport report;

  private PlanWriter(PlanReport report) {
    this.report = report;
  }

  /**
   * Returns a writer of a plan alone.
   *
   * @throws IllegalArgumentException unless the plan has one path for each agent
   */
  public static PlanWriter of(Instance instance, Plan plan) {
    return of(instance, plan, AtGoal.STAY);
  }

  /** As {@link #of(Instance, Plan)}, for agents that may vanish. */
  public static PlanWriter of(Instance instance, Plan plan, AtGoal atGoal) {
    Objects.requireNonNull(atGoal, "atGoal");
    requireAllPaths(instance, plan);
    return new PlanWriter(new PlanReport(instance, plan, atGoal, null, "plan", Duration.ZERO));
  }

  /**
   * Returns a writer of a result's plan, with its status and bound where a format has room.
   *
   * @throws IllegalArgumentException unless the result has a plan with one path for each agent
   */
  public static PlanWriter of(Instance instance, SolveOptions options, Result result) {
    if (result.plan().isEmpty()) {
      throw new IllegalArgumentException("the result has no plan: " + result);
    }
    Plan plan = result.plan().get();
    requireAllPaths(instance, plan);
    PlanReport.Run run =
        new PlanReport.Run(
            result.status(), options.objective(), options.conflicts(), result.lowerBound());
    return new PlanWriter(
        new PlanReport(instance, plan, options.atGoal(), run, "plan", Duration.ZERO));
  }

  private static void requireAllPaths(Instance instance, Plan plan) {
    if (plan.agentCount() != instance.agents().size()) {
      throw new IllegalArgumentException(
          "the plan has "
              + plan.agentCount()
              + " paths for "
              + instance.agents().size()
              + " agents");
    }
  }

  /**
   * Returns a writer that gives the instance a name. The tracker's format takes its first three
   * columns from a name like {@code den520d-random-1}.
   */
  public PlanWriter named(String name) {
    Objects.requireNonNull(name, "name");
    return new PlanWriter(
        new PlanReport(
            report.instance(),
            report.plan(),
            report.atGoal(),
            report.run(),
            name,
            report.runtime()));
  }

  /** Returns a writer that states how long the plan took to find; zero otherwise. */
  public PlanWriter foundIn(Duration runtime) {
    if (runtime.isNegative()) {
      throw new IllegalArgumentException("the runtime must not be negative");
    }
    return new PlanWriter(
        new PlanReport(
            report.instance(),
            report.plan(),
            report.atGoal(),
            report.run(),
            report.name(),
            runtime));
  }

  /**
   * Writes a file in UTF-8, whole or not at all.
   *
   * @throws IllegalArgumentException if the format does not {@linkplain PlanFormat#holds hold} the
   *     instance or agents that vanish, or a schedule is asked of a plan that {@linkplain
   *     shunt.mapf.schedule.Schedule#of has none}
   */
  public void write(PlanFormat format, Path file) throws IOException {
    AtomicFile.write(file, out -> write(format, out));
  }

  /**
   * Writes to a stream, which stays open.
   *
   * @throws IllegalArgumentException as {@link #write(PlanFormat, Path)} does, with nothing written
   */
  public void write(PlanFormat format, Writer out) throws IOException {
    if (!format.holds(report.instance().graph())) {
      throw new IllegalArgumentException("the " + Words.of(format) + " format holds only grids");
    }
    if (!format.holds(report.atGoal())) {
      throw new IllegalArgumentException(
          "the " + Words.of(format) + " format cannot hold agents that vanish");
    }
    switch (format) {
      case JSON -> JsonPlan.write(report, out);
      case PATHS -> PathLines.write(report, out);
      case STEPS -> StepLines.write(report, out);
      case YAML -> ScheduleWriter.write(report, out);
      case TRACKER -> TrackerWriter.write(report, out);
      case SCHEDULE -> ScheduleFileWriter.write(report, out);
    }
  }
}
