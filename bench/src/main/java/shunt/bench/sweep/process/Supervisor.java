package shunt.bench.sweep.process;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shunt.bench.sweep.process.Exit.Cause;

/**
 * Runs programs, with no shell between, and kills those that pass their caps.
 *
 * <p>Java cannot ask the kernel for a child's peak memory, nor have a child die with its parent. So
 * GNU {@code time} and {@code setpriv} do that where they are installed.
 */
public final class Supervisor {
  private static final long NANOS_PER_SAMPLE = 250_000_000;
  private static final List<String> TETHER = List.of("setpriv", "--pdeathsig", "KILL", "--");
  private static final List<String> METER = List.of("time", "--quiet", "--format=%M");

  private final boolean tethered;
  private final boolean metered;

  private Supervisor(boolean tethered, boolean metered) {
    this.tethered = tethered;
    this.metered = metered;
  }

  /** Returns a supervisor that uses what this machine has. */
  public static Supervisor create() throws InterruptedException {
    return new Supervisor(works(TETHER), works(METER));
  }

  private static boolean works(List<String> prefix) throws InterruptedException {
    List<String> command = new ArrayList<>(prefix);
    command.add("true");
    return Programs.succeeds(command);
  }

  /** Returns whether peak memory comes from the kernel's own count, and not just from samples. */
  public boolean measuresExactly() {
    return metered;
  }

  /** Runs a command to its end. An interrupt kills it. */
  public Exit run(List<String> command, Scratch scratch, double seconds, long kilobytes)
      throws IOException, InterruptedException {
    Path meterFile = scratch.file("peak");
    ProcessBuilder builder =
        new ProcessBuilder(wrap(command, meterFile))
            .redirectOutput(scratch.output().toFile())
            .redirectError(scratch.errors().toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    MemoryWatch memory = new MemoryWatch(process.toHandle());
    Cause cause;
    long end;
    try {
      process.getOutputStream().close();
      cause =
          await(
              nanos -> process.waitFor(nanos, NANOSECONDS),
              memory,
              start + (long) (seconds * 1e9),
              kilobytes);
      end = System.nanoTime();
    } finally {
      kill(process, memory.tree());
    }
    long peak = Math.max(memory.peakKilobytes(), readMeter(meterFile));
    return Exit.of(peak > kilobytes ? Cause.MEMORY : cause, process.waitFor(), end - start, peak);
  }

  private List<String> wrap(List<String> command, Path meterFile) {
    List<String> tether = tethered ? TETHER : List.of();
    List<String> words = new ArrayList<>(tether);
    if (metered) {
      words.addAll(METER);
      words.addAll(List.of("--output=" + meterFile, "--"));
      words.addAll(tether);
    }
    words.addAll(command);
    return words;
  }

  /** The end of a run, which can be waited for. */
  interface End {
    boolean comesWithin(long nanos) throws InterruptedException;
  }

  static Cause await(End end, MemoryWatch memory, long deadline, long kilobytes)
      throws InterruptedException {
    while (!end.comesWithin(Math.min(NANOS_PER_SAMPLE, deadline - System.nanoTime()))) {
      if (System.nanoTime() - deadline >= 0) {
        return Cause.TIME;
      }
      memory.sample();
      if (memory.peakKilobytes() > kilobytes) {
        return Cause.MEMORY;
      }
    }
    return Cause.ITSELF;
  }

  /** Kills a process, those below it, and those seen earlier that have lost their parents. */
  private void kill(Process process, List<ProcessHandle> seen) throws InterruptedException {
    try {
      if (process.isAlive()) {
        process.descendants().toList().forEach(ProcessHandle::destroyForcibly);
        if (metered) {
          // The meter outlives the program by a moment, to write its figure.
          process.waitFor(2, SECONDS);
        }
      }
    } finally {
      process.destroyForcibly();
      seen.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static long readMeter(Path file) throws IOException {
    String figure = Files.exists(file) ? Files.readString(file).strip() : "";
    return figure.matches("\\d{1,18}") ? Long.parseLong(figure) : 0;
  }
}
