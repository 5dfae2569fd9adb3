package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.cli.process.UsageException;

/** The options for running on a Slurm cluster. */
public final class SlurmOptions {
  static final String TASK_OPTION = "--slurm-task";
  static final String TAG_OPTION = "--slurm-array";

  private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");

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

  @Option(names = TAG_OPTION, hidden = true)
  String tag = "";

  /** Returns whether the sweep is to use Slurm. */
  public boolean enabled() {
    return enabled;
  }

  /** Returns the task that this process is, if it is one. */
  public Optional<SlurmTask> task(Path results) throws IOException {
    return task == null
        ? Optional.empty()
        : Optional.of(new SlurmTask(SlurmFolder.beside(results), tag, task));
  }

  /** Returns the clusters that {@code sbatch} will choose from, or nothing for the local one. */
  String clusters(Map<String, String> environment) {
    String inherited =
        environment.getOrDefault("SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", ""));
    return CLUSTERS
        .matcher(String.join(" ", sbatchOptions))
        .results()
        .map(match -> match.group(1))
        .reduce(inherited, (earlier, later) -> later);
  }

  /** Refuses options that make no sense together. */
  public void check() {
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
