package shunt.mapf.cli.mapf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.Strategy;
import shunt.mapf.cli.process.CheckedOutput;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.Horizons;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.mapf.prove.paper.export.Export;

/** The {@code export} command. */
@Command(
    name = "export",
    description = "Write an instance in the paper's encoding, for another solver.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Exit codes: 0 written, 2 bad input; and if a plan was needed to choose the",
      "horizon, 4 unsolvable, 5 none found in time.",
      "",
      "Example, which asks whether a plan costs 322 or less:",
      "  shunt export examples/depot.scen --format cnf --max-cost 322 | cadical"
    })
public final class ExportCommand implements Callable<Integer> {
  private static final double USUAL_SECONDS = 10;

  enum Format {
    WCNF,
    CNF,
    ASP
  }

  @Spec private CommandSpec spec;

  @Mixin private InstanceOptions input;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "wcnf or asp: minimise the sum of costs; cnf: decide whether a plan exists.")
  private Format format = Format.WCNF;

  @Option(
      names = "--horizon",
      paramLabel = "T",
      description =
          "Hold only the plans that end by time T. By default T is late enough for every plan"
              + " within --max-cost, or else for an optimal one.")
  private @Nullable Integer horizon;

  @Option(
      names = "--max-cost",
      paramLabel = "C",
      description = "Hold only the plans whose sum of costs is at most C.")
  private @Nullable Long maxCost;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "With neither of those, search this long for a plan whose cost tells a horizon"
              + " (default: 10).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write; standard output by default.")
  private @Nullable Path file;

  @Mixin private final EncodingOptions encoding = new EncodingOptions();

  /** Creates the command. */
  public ExportCommand() {}

  @Override
  public Integer call() throws IOException {
    checkLimits();
    SolveOptions options = encodingOptions();
    Path target = file == null || file.toString().equals("-") ? null : file;
    if (target != null) {
      checkTarget(target);
    }
    Instance instance = input.read(spec.commandLine().getErr());
    try {
      Variant.of(options).requireFits(instance.graph());
    } catch (IllegalArgumentException refused) {
      throw new UsageException(String.valueOf(refused.getMessage()));
    }
    Problem problem = Problem.whole(instance, input.conflicts());
    long chosen;
    if (horizon != null) {
      chosen = horizon;
    } else if (maxCost != null) {
      chosen = Horizons.withinCost(problem, maxCost);
    } else {
      Result result = searchForPlan(instance);
      if (result.plan().isEmpty()) {
        return reportNoPlan(result);
      }
      chosen = Horizons.forOptimum(problem, result.plan().get());
    }
    if (!Horizons.isWritable(problem, chosen)) {
      throw new UsageException(
          "a horizon of " + chosen + " needs too many variables; give a lower --horizon");
    }
    OptionalLong limit = maxCost == null ? OptionalLong.empty() : OptionalLong.of(maxCost);
    write(
        new Export(problem, (int) chosen, limit, Variant.of(options), options.boundEncoding()),
        target);
    return ExitCode.OK;
  }

  private void checkLimits() {
    boolean searches = horizon == null && maxCost == null;
    require(horizon == null || horizon >= 0, "--horizon must be 0 or more");
    require(maxCost == null || maxCost >= 0, "--max-cost must be 0 or more");
    require(timeLimit == null || timeLimit >= 0, "--time-limit must be 0 or more seconds");
    require(
        timeLimit == null || searches,
        "--time-limit applies only without --horizon and --max-cost");
    require(format != Format.CNF || !searches, "--format cnf needs --max-cost, --horizon or both");
  }

  private SolveOptions encodingOptions() {
    require(
        format != Format.ASP
            || (encoding.atMostOne == null
                && encoding.redundant == null
                && encoding.boundEncoding == null),
        "--amo, --redundant and --bound-encoding apply only to cnf and wcnf");
    require(
        format != Format.ASP || encoding.conflictEncoding != ConflictEncoding.PAIRWISE,
        "--format asp takes only --conflict-encoding shift or traversal");
    require(encoding.atMostOne != AtMostOne.NATIVE, "a DIMACS file cannot hold --amo native");
    require(encoding.boundEncoding == null || maxCost != null, "--bound-encoding needs --max-cost");
    SolveOptions.Builder builder =
        SolveOptions.builder().strategy(Strategy.STEPWISE).atMostOne(AtMostOne.BITWISE);
    encoding.applyTo(builder);
    return builder.build();
  }

  private void checkTarget(Path target) throws IOException {
    AtomicFile.checkWritable(target);
    for (Path source : input.files()) {
      require(
          !(Files.isRegularFile(target)
              && Files.exists(source)
              && Files.isSameFile(target, source)),
          target + ": --out would overwrite this input file");
    }
  }

  private Result searchForPlan(Instance instance) {
    double seconds = Math.min(Objects.requireNonNullElse(timeLimit, USUAL_SECONDS), 1e9);
    SolveOptions options =
        SolveOptions.builder()
            .conflicts(input.conflicts())
            .timeLimit(Duration.ofNanos((long) (seconds * 1e9)))
            .build();
    return new MapfSolver(options).solve(instance);
  }

  private int reportNoPlan(Result result) {
    String reason = Failures.printable(result.reason().orElse(""));
    spec.commandLine()
        .getErr()
        .println("shunt: no plan tells a horizon: " + reason + "; give --horizon or --max-cost");
    return result.status() == Status.UNSOLVABLE ? ExitCode.UNSOLVABLE : ExitCode.UNKNOWN;
  }

  private void write(Export export, @Nullable Path target) throws IOException {
    AtomicFile.Content content =
        switch (format) {
          case WCNF -> export::writeWcnf;
          case CNF -> export::writeCnf;
          case ASP -> export::writeAsp;
        };
    if (target != null) {
      AtomicFile.write(target, content);
    } else {
      Writer out = new BufferedWriter(new CheckedOutput(spec.commandLine().getOut()), 1 << 16);
      content.writeTo(out);
      out.flush();
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new UsageException(message);
    }
  }
}
