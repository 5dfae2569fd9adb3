package shunt.bench.micro;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.io.AtomicFile;

/** The {@code bench micro} command. */
@Command(
    name = "micro",
    description = "Run the JMH benchmarks of propagation, conflict analysis and storage.",
    subcommands = {AttributionCommand.class, TablesCommand.class},
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  shunt bench micro BinaryClauses -p rule=SWAP --gc --out micro.csv"
    })
public final class MicroCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      description = "Run the benchmarks whose name holds one of these words; by default all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--list", description = "List the benchmarks and their parameters; run none.")
  private boolean list;

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME=A,B",
      description = "Give a parameter these values.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--instance",
      paramLabel = "FILE",
      arity = "1..2",
      description = "Take the formulas from this instance, not a generated one; see -p agents=N.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--gc", description = "Measure allocation too, with the GC profiler.")
  private boolean gc;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each benchmark (default: 3); 0 runs in this one, as a check.")
  private int forks = 3;

  @Option(names = "--warmups", paramLabel = "N", description = "Unmeasured rounds (default: 15).")
  private int warmups = 15;

  @Option(names = "--iterations", paramLabel = "N", description = "Measured rounds (default: 30).")
  private int iterations = 30;

  @Option(names = "--seconds", paramLabel = "S", description = "Length of a round (default: 0.05).")
  private double seconds = 0.05;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the results as CSV too.")
  private @Nullable Path file;

  /** Creates the command. */
  public MicroCommand() {}

  @Override
  public Integer call() throws IOException {
    if (forks < 0 || warmups < 0 || iterations < 1 || !(seconds > 0 && seconds <= 86_400)) {
      throw new UsageException(
          "--forks and --warmups must be 0 or more, --iterations 1 or more, and --seconds above 0"
              + " and at most a day");
    }
    Harness harness = new Harness(names, spec.commandLine().getOut());
    if (list) {
      harness.list();
      return ExitCode.OK;
    }
    ChainedOptionsBuilder options = options(harness);
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
    String csv = harness.run(options, forks);
    if (file != null) {
      AtomicFile.write(file, out -> out.write(csv));
    }
    return ExitCode.OK;
  }

  /** Fails if anything stands between {@code micro} and a subcommand, which would pass it over. */
  static void requireNothingBefore(CommandSpec subcommand) {
    if (!subcommand.parent().commandLine().getParseResult().matchedArgs().isEmpty()) {
      throw new UsageException("'" + subcommand.name() + "' must come right after 'micro'");
    }
  }

  private ChainedOptionsBuilder options(Harness harness) throws IOException {
    TimeValue round = TimeValue.microseconds((long) Math.ceil(seconds * 1e6));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .warmupIterations(warmups)
            .warmupTime(round)
            .measurementIterations(iterations)
            .measurementTime(round)
            .shouldFailOnError(true);
    if (gc) {
      options.addProfiler("gc");
    }
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      harness.requireParameter(parameter.getKey());
      options.param(parameter.getKey(), parameter.getValue().split(",", -1));
    }
    if (!files.isEmpty()) {
      harness.requireParameter("instance");
      InstanceReader.read(files);
      options.param(
          "instance",
          files.stream()
              .map(path -> path.toAbsolutePath().toString())
              .collect(Collectors.joining(File.pathSeparator)));
    }
    return options;
  }
}
