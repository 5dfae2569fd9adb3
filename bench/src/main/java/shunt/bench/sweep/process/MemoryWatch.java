package shunt.bench.sweep.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Samples the resident memory of a process and all below it, where there is a {@code /proc}. */
final class MemoryWatch {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern HIGH_WATER = Pattern.compile("VmHWM:\\s*(\\d+)");

  // Finding the descendants reads the state of every process on the machine.
  private static final int SAMPLES_PER_SEARCH = 8;

  private final ProcessHandle root;
  private List<ProcessHandle> tree = List.of();
  private int samples;
  private long peakKilobytes;

  MemoryWatch(ProcessHandle root) {
    this.root = root;
  }

  void sample() {
    if (samples++ % SAMPLES_PER_SEARCH == 0) {
      tree = Stream.concat(Stream.of(root), root.descendants()).toList();
    }
    long sum = 0;
    for (ProcessHandle process : tree) {
      String status = statusOf(process);
      sum += kilobytes(RESIDENT, status);
      peakKilobytes = Math.max(peakKilobytes, kilobytes(HIGH_WATER, status));
    }
    peakKilobytes = Math.max(peakKilobytes, sum);
  }

  /** Returns the most that has been seen, which is 0 if nothing has. */
  long peakKilobytes() {
    return peakKilobytes;
  }

  /** Returns the processes that were there at the last search. */
  List<ProcessHandle> tree() {
    return tree;
  }

  private static String statusOf(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"), ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }

  private static long kilobytes(Pattern field, String status) {
    Matcher matcher = field.matcher(status);
    return matcher.find() ? Long.parseLong(matcher.group(1)) : 0;
  }
}
