package shunt.bench.sweep.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.Objective;
import shunt.mapf.file.InputException;
import shunt.mapf.file.PlanFile;
import shunt.mapf.file.PlanReader;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.validator.Violation;

/**
 * One run, while it is being made.
 *
 * @param files the instance's files, of which the last lists the agents
 * @param instance what they hold, with the agents of this run only
 * @param secondsUntilKill after which a solver that has not answered is killed
 * @param memoryLimit in megabytes
 */
public record Attempt(
    List<Path> files,
    Instance instance,
    Terms terms,
    double secondsUntilKill,
    int memoryLimit,
    Scratch scratch) {
  private static final int NOTE_LENGTH = 300;

  /** Returns the words with which {@code solve} cuts a ROS map as it was cut here, if it is one. */
  List<String> cellSizeOption() {
    return instance.graph() instanceof Grid grid && grid.frame().isPresent()
        ? List.of("--cell-size", Double.toString(grid.frame().get().cellSize()))
        : List.of();
  }

  /** Runs a command under this run's limits. */
  Exit run(List<String> command, Supervisor supervisor) throws IOException, InterruptedException {
    return supervisor.run(command, scratch, secondsUntilKill, 1024L * memoryLimit);
  }

  /** Validates the plan behind a solver's claim, and returns the claim with the plan's costs. */
  Answer validate(Answer claim, Path planFile) {
    PlanFile file;
    try {
      file = PlanReader.read(planFile, instance);
    } catch (InputException unreadable) {
      return claim.as(RunStatus.INVALID, "its plan: " + unreadable.problem());
    }
    List<Violation> violations = file.violations(terms.conflicts(), terms.atGoal());
    if (!violations.isEmpty()) {
      return claim.as(RunStatus.INVALID, violations.get(0).message());
    }
    long sumOfCosts = file.plan().sumOfCosts();
    long makespan = file.plan().makespan();
    long cost = terms.objective() == Objective.MAKESPAN ? makespan : sumOfCosts;
    if (claim.cost().orElse(cost) != cost) {
      String stated = "it states a cost of " + claim.cost().getAsLong();
      return claim.as(RunStatus.INVALID, stated + ", but its plan costs " + cost);
    }
    return new Answer(
        claim.status(),
        OptionalLong.of(cost),
        claim.bound(),
        OptionalLong.of(sumOfCosts),
        OptionalLong.of(makespan),
        claim.statistics(),
        claim.trace(),
        claim.note());
  }

  /** Returns the answer of a solver that failed, with what it said. */
  Answer failure(RunStatus status, int exitCode) throws IOException {
    String said =
        Scratch.tail(scratch.errors())
            .lines()
            .map(String::strip)
            .collect(Collectors.joining(" ", "exit code " + exitCode + ": ", ""));
    return Answer.none(status, said.substring(0, Math.min(said.length(), NOTE_LENGTH)).strip());
  }
}
