package shunt.bench.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import shunt.mapf.cli.process.UsageException;

/** JMH, with some benchmarks chosen and its output sent to a command's own. */
final class Harness {
  private final PrintWriter out;
  private final OutputFormat format;
  private final List<BenchmarkListEntry> chosen = new ArrayList<>();

  /** Chooses the benchmarks whose name holds one of the words, or all if there is no word. */
  Harness(List<String> words, PrintWriter out) {
    this.out = out;
    format = OutputFormatFactory.createFormatInstance(streamTo(out), VerboseMode.NORMAL);
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(format, List.of())) {
      if (words.isEmpty() || words.stream().anyMatch(name(entry)::contains)) {
        chosen.add(entry);
      }
    }
    for (String word : words) {
      if (chosen.stream().noneMatch(entry -> name(entry).contains(word))) {
        throw new UsageException("no benchmark's name holds '" + word + "'; see --list");
      }
    }
  }

  private static PrintStream streamTo(PrintWriter out) {
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            out.print(toString(UTF_8));
            out.flush();
            reset();
          }
        };
    return new PrintStream(bytes, true, UTF_8);
  }

  private static String name(BenchmarkListEntry entry) {
    return entry.getUsername().substring(Harness.class.getPackageName().length() + 1);
  }

  private static Map<String, String[]> parameters(BenchmarkListEntry entry) {
    return entry.getParams().orElse(Map.of());
  }

  void list() {
    for (BenchmarkListEntry entry : chosen) {
      out.println(name(entry));
      parameters(entry)
          .forEach((name, values) -> out.println("  " + name + "=" + String.join(",", values)));
    }
  }

  void requireParameter(String name) {
    if (chosen.stream().noneMatch(entry -> parameters(entry).containsKey(name))) {
      throw new UsageException("no chosen benchmark has the parameter '" + name + "'; see --list");
    }
  }

  /**
   * Runs the chosen benchmarks, and returns their results as CSV. JMH would run all forks of one
   * case in a row, and a slow spell of the machine would then look like a slow case. So each pass
   * forks once for every case, and the passes are pooled as JMH pools forks.
   */
  String run(ChainedOptionsBuilder options, int forks) throws IOException {
    for (BenchmarkListEntry entry : chosen) {
      options.include(Pattern.quote(entry.getUsername()) + "$");
    }
    options.forks(Math.min(forks, 1));
    Map<BenchmarkParams, List<BenchmarkResult>> pooled = new TreeMap<>();
    for (int pass = 0; pass < Math.max(forks, 1); pass++) {
      for (RunResult result : runOnce(options)) {
        pooled
            .computeIfAbsent(result.getParams(), absent -> new ArrayList<>())
            .addAll(result.getBenchmarkResults());
      }
    }
    List<RunResult> results = new ArrayList<>();
    pooled.forEach((parameters, passes) -> results.add(new RunResult(parameters, passes)));
    if (forks > 1) {
      out.print("\nAll " + forks + " forks together:\n\n" + write(ResultFormatType.TEXT, results));
      out.flush();
    }
    return write(ResultFormatType.CSV, results);
  }

  private Collection<RunResult> runOnce(ChainedOptionsBuilder options) throws IOException {
    try {
      return new Runner(options.build(), format).run();
    } catch (RunnerException failure) {
      throw new IOException("the benchmarks stopped: " + rootCause(failure).getMessage(), failure);
    }
  }

  private static String write(ResultFormatType type, List<RunResult> results) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(type, new PrintStream(text, true, UTF_8)).writeOut(results);
    return text.toString(UTF_8);
  }

  /** JMH hands over what a benchmark threw as a suppressed exception. */
  private static Throwable rootCause(Throwable failure) {
    Throwable[] suppressed = failure.getSuppressed();
    Throwable cause = suppressed.length > 0 ? suppressed[0] : failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
