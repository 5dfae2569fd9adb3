package shunt.bench.sweep.slurm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shunt.bench.sweep.process.Said;

/** Answers Slurm's commands in the words of Slurm 22, and lets no time pass. */
final class MockCluster implements Client {
  static final Said TIMEOUT =
      new Said(1, "", "slurm_load_jobs error: Socket timed out on send/recv operation");

  final List<List<String>> calls = new ArrayList<>();

  /** What squeue says, in turn. After these the queue is empty. */
  final ArrayDeque<Said> queue = new ArrayDeque<>();

  final Map<String, Integer> arrayLimits = new HashMap<>(Map.of("local", 1001));
  int maxSubmitJobs = Integer.MAX_VALUE;
  Said submitted = new Said(0, "7\n", "");

  static Said lists(String... lines) {
    return new Said(0, String.join("\n", lines) + "\n", "");
  }

  List<List<String>> callsOf(String program) {
    return calls.stream().filter(call -> call.get(0).equals(program)).toList();
  }

  /** Returns how many tasks each call of sbatch asked for. */
  List<Integer> arraySizes() {
    return callsOf("sbatch").stream().map(MockCluster::tasks).toList();
  }

  @Override
  public Said call(List<String> command) {
    calls.add(command);
    return switch (command.get(0)) {
      case "scontrol" ->
          lists(
              "MaxArraySize            = "
                  + arrayLimits.get(value(command, "--clusters=", "local")));
      case "sacctmgr" -> lists(arrayLimits.keySet().toArray(String[]::new));
      case "squeue" -> queue.isEmpty() ? lists() : queue.remove();
      case "scancel" -> lists();
      case "sbatch" ->
          tasks(command) <= maxSubmitJobs
              ? submitted
              : new Said(
                  1,
                  "",
                  "sbatch: error: AssocMaxSubmitJobLimit\nsbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)");
      default -> throw new AssertionError(command);
    };
  }

  @Override
  public void pause(long millis) {}

  private static int tasks(List<String> sbatch) {
    return Integer.parseInt(value(sbatch, "--array=0-", "")) + 1;
  }

  private static String value(List<String> command, String prefix, String absent) {
    return command.stream()
        .filter(word -> word.startsWith(prefix))
        .map(word -> word.substring(prefix.length()))
        .findFirst()
        .orElse(absent);
  }
}
