package shunt.mapf.cli.mapf;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.model.AtGoal;

/** The mixin for {@code --at-goal}, which only the commands that honour it take. */
public final class AtGoalOption {
  @Option(
      names = "--at-goal",
      paramLabel = "WHAT",
      description =
          "stay (default): an agent holds its goal for ever; vanish: it is gone one step after"
              + " it arrives, and goals may be shared.")
  @Nullable AtGoal given;

  /** Creates the option, not given. */
  public AtGoalOption() {}

  /** Returns what an agent does at its goal. */
  public AtGoal value() {
    return given == null ? AtGoal.STAY : given;
  }
}
