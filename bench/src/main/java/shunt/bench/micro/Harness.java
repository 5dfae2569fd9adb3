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
import java.util.regex.Pattern;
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

  /** Runs the chosen benchmarks, and returns their results as CSV. */
  String run(ChainedOptionsBuilder options) throws IOException {
    for (BenchmarkListEntry entry : chosen) {
      options.include(Pattern.quote(entry.getUsername()) + "$");
    }
    Collection<RunResult> results;
    try {
      results = new Runner(options.build(), format).run();
    } catch (RunnerException failure) {
      throw new IOException("the benchmarks stopped: " + rootCause(failure).getMessage(), failure);
    }
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.CSV, new PrintStream(csv, true, UTF_8))
        .writeOut(results);
    return csv.toString(UTF_8);
  }

  /** JMH hands over what a benchmark threw as a suppressed exception. */
  private static Throwable rootCause(Throwable failure) {
    Throwable[] suppressed = failure.getSuppressed();
    Throwable cause = suppressed.length > 0 ? suppressed[0] : failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
