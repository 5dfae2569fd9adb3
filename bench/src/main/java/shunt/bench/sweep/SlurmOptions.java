package shunt.bench.sweep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.cli.process.UsageException;

/** The options for running on a Slurm cluster. */
final class SlurmOptions {
  static final String TASK_OPTION = "--slurm-task";

  @Option(
      names = "--slurm",
      description = "Submit what is missing as a job array, wait for it, and gather its rows.")
  boolean enabled;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description =
          "Pass an option to sbatch, as in --sbatch=--partition=long. Repeat it for more.")
  List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--array-size",
      paramLabel = "N",
      description = "Pack the work into at most N tasks (default: the cluster's limit).")
  @Nullable Integer arraySize;

  @Option(
      names = "--no-wait",
      description = "Return after submitting. The same command gathers the rows later.")
  boolean noWait;

  /** Set only in the command that a task of the array runs. */
  @Option(names = TASK_OPTION, hidden = true)
  @Nullable Integer task;

  void check() {
    if (!enabled && (noWait || arraySize != null || !sbatchOptions.isEmpty())) {
      throw new UsageException("--sbatch, --array-size and --no-wait need --slurm");
    }
    if (arraySize != null && arraySize < 1) {
      throw new UsageException("--array-size must be 1 or more, not " + arraySize);
    }
    for (String option : sbatchOptions) {
      if (option.matches("(--array|--wrap)(=.*)?|-a.*")) {
        throw new UsageException("--sbatch: " + option + " is for the sweep to set");
      }
    }
  }
}
