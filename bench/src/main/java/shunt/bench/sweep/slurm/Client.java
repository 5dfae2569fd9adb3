package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.util.List;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.Said;

/** Runs Slurm's programs and waits between them. Tests put a mock cluster in its place. */
interface Client {
  Said call(List<String> command) throws IOException, InterruptedException;

  void pause(long millis) throws InterruptedException;

  /** The programs on the PATH. */
  final class Installed implements Client {
    // sbatch itself retries for two minutes when the controller is busy.
    private static final long MOST_SECONDS = 300;

    @Override
    public Said call(List<String> command) throws IOException, InterruptedException {
      String program = command.get(0);
      if (!Programs.exists(program)) {
        throw new IOException("--slurm needs Slurm's " + program + ", which is not on the PATH");
      }
      ProcessBuilder builder = new ProcessBuilder(command);
      // A user's default filters could hide a running array, which would then be submitted again.
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
      return Said.by(builder, MOST_SECONDS);
    }

    @Override
    public void pause(long millis) throws InterruptedException {
      Thread.sleep(millis);
    }
  }
}
