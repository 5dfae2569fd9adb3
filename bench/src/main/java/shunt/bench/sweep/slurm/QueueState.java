package shunt.bench.sweep.slurm;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An array's tasks that have not ended.
 *
 * @param array with its id, if it was found
 * @param pending how many of the tasks wait
 * @param reasons why they wait, in Slurm's words
 */
record QueueState(Submission array, int tasks, int pending, Set<String> reasons) {
  /**
   * The reasons which say that a task asks for what it may never have, however empty the cluster.
   * Holds, limits on a user's or account's total use, and nodes or partitions that are down can
   * clear.
   */
  private static final Pattern HOPELESS =
      Pattern.compile(
          "Partition(TimeLimit|NodeLimit|Config)|BadConstraints|DependencyNeverSatisfied"
              + "|Invalid(Account|QOS)|(Account|QOS)NotAllowed|MaxMemPerLimit|QOSMin\\w+"
              + "|(QOS|Assoc)Max\\w+Per(Job|Node)(Limit)?");

  /** Returns a reason why the array will never end, if it has one and nothing of it runs. */
  Optional<String> hopelessReason() {
    return pending < tasks
        ? Optional.empty()
        : reasons.stream().filter(HOPELESS.asMatchPredicate()).findFirst();
  }

  /** Returns whether a refusal by {@code sbatch} names such a reason. */
  static boolean namesHopelessReason(String message) {
    return HOPELESS.matcher(message).find();
  }
}
