package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Objective;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Table;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.sat.FamilyCounts;

/**
 * What {@code solve} reports, to people and to programs.
 *
 * @param instance null if the run stopped before it was read
 * @param goodEnough whether the plan is proven as good as was asked
 */
record Outcome(
    SolveOptions options,
    @Nullable Instance instance,
    Status status,
    Optional<Plan> plan,
    OptionalLong lowerBound,
    boolean goodEnough,
    Optional<String> reason,
    Map<String, Long> statistics,
    List<FamilyCounts> attribution) {

  static Outcome of(SolveOptions options, Instance instance, Result result) {
    return new Outcome(
        options,
        instance,
        result.status(),
        result.plan(),
        result.lowerBound(),
        result.meetsSuboptimality(),
        result.reason(),
        result.statistics(),
        result.attribution());
  }

  static Outcome stoppedWhileReading(SolveOptions options, String reason) {
    return new Outcome(
        options,
        null,
        Status.UNKNOWN,
        Optional.empty(),
        OptionalLong.of(0),
        false,
        Optional.of(reason),
        Map.of(),
        List.of());
  }

  Outcome withReason(String cause) {
    return new Outcome(
        options,
        instance,
        status,
        plan,
        lowerBound,
        goodEnough,
        Optional.of(cause),
        statistics,
        attribution);
  }

  Outcome withStatistic(String name, long value) {
    Map<String, Long> more = new LinkedHashMap<>(statistics);
    more.put(name, value);
    return new Outcome(
        options, instance, status, plan, lowerBound, goodEnough, reason, more, attribution);
  }

  int exitCode() {
    return switch (status) {
      case OPTIMAL -> ExitCode.OK;
      case FEASIBLE -> goodEnough ? ExitCode.OK : ExitCode.FEASIBLE;
      case UNSOLVABLE -> ExitCode.UNSOLVABLE;
      case UNKNOWN -> ExitCode.UNKNOWN;
    };
  }

  /** Returns by what percentage a cost exceeds its bound, rounded up: only no gap shows as 0. */
  static String gap(long cost, long bound) {
    if (bound <= 0) {
      return cost == 0 ? "0.00%" : "unknown";
    }
    long hundredths = ((cost - bound) * 10_000 + bound - 1) / bound;
    return hundredths / 100 + "." + Long.toString(100 + hundredths % 100).substring(1) + "%";
  }

  void printSummary(Table table, Duration elapsed) {
    boolean makespan = options.objective() == Objective.MAKESPAN;
    table.row("status", Words.of(status));
    if (reason.isPresent()) {
      table.row("reason", reason.get());
    }
    if (status == Status.UNSOLVABLE && options.atGoal() == AtGoal.STAY && sharesGoals()) {
      table.row("note", "if agents leave the map at their goals, add --at-goal vanish");
    }
    if (instance != null) {
      table.row("agents", instance.agents().size());
    }
    if (plan.isPresent()) {
      table.row("sum of costs", plan.get().sumOfCosts());
      table.row("makespan", plan.get().makespan());
    }
    if (lowerBound.isPresent()) {
      table.row("lower bound", lowerBound.getAsLong() + (makespan ? " (on the makespan)" : ""));
    }
    if (status == Status.FEASIBLE) {
      long cost = makespan ? plan.orElseThrow().makespan() : plan.orElseThrow().sumOfCosts();
      table.row("gap", gap(cost, lowerBound.orElseThrow()));
    }
    table.row("time", Json.thousandths(elapsed.toMillis()) + " s");
  }

  private boolean sharesGoals() {
    return instance != null
        && instance.agents().stream().map(Agent::goal).distinct().count()
            < instance.agents().size();
  }

  void printJson(PrintWriter out, Duration elapsed, @Nullable Trace trace) throws IOException {
    out.print("{\"status\": " + Json.string(Words.of(status)));
    out.print(", \"reason\": " + Json.string(reason.orElse(null)));
    out.print(", \"objective\": " + Json.string(Words.of(options.objective())));
    out.print(", \"conflicts\": " + Json.string(Words.of(options.conflicts())));
    if (options.atGoal() == AtGoal.VANISH) {
      out.print(", \"atGoal\": " + Json.string(Words.of(options.atGoal())));
    }
    out.print(", \"sumOfCosts\": " + (plan.isPresent() ? plan.get().sumOfCosts() : "null"));
    out.print(", \"makespan\": " + (plan.isPresent() ? plan.get().makespan() : "null"));
    out.print(", \"lowerBound\": " + Json.number(lowerBound) + ", \"paths\": ");
    if (instance != null && plan.isPresent()) {
      Json.writePaths(out, instance.graph(), plan.get(), "");
      Json.writeMetres(out, instance.graph(), plan.get(), " ", "");
    } else {
      out.print("null");
    }
    out.print(", \"statistics\": {\"seconds\": " + Json.thousandths(elapsed.toMillis()));
    for (Map.Entry<String, Long> count : statistics.entrySet()) {
      out.print(", " + Json.string(count.getKey()) + ": " + count.getValue());
    }
    out.print("}");
    if (options.attribution()) {
      out.print(", \"attribution\": " + AttributionReport.json(attribution));
    }
    if (trace != null) {
      out.print(", \"trace\": " + trace.json());
    }
    out.println("}");
  }
}
