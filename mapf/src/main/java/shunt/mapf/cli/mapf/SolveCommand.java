package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.MapfSolver;
import shunt.mapf.Objective;
import shunt.mapf.Progress;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.Table;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.instance.PartSource;
import shunt.mapf.io.HeapAdvice;
import shunt.mapf.model.Instance;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Plan collision-free paths, and prove them optimal.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "The time limit, Ctrl-C and SIGTERM all end with the best plan and bound so far.",
      "Exit codes: 0 optimal or within --suboptimality, 2 bad input, 3 a plan not",
      "proven optimal, 4 unsolvable, 5 stopped with no plan.",
      "",
      "Example:",
      "  shunt solve examples/depot.scen --time-limit 60 --out plan.html"
    })
public final class SolveCommand implements Callable<Integer> {
  /** How a request ended, as far as its server must know. */
  public record Ending(boolean hasPlan, boolean filledHeap) {}

  private static final String OUT_OF_TIME = "the time limit was reached";

  private final Invocation invocation;
  private final Trace trace = new Trace();
  private @Nullable Outcome printed;
  private @Nullable Consumer<Progress> observer;

  @Mixin final InstanceOptions input = new InstanceOptions();

  @Mixin final AtGoalOption atGoal = new AtGoalOption();

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description =
          "soc (default): least sum of costs; makespan: least makespan, then least sum of costs.")
  Objective objective = Objective.SUM_OF_COSTS;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop this long after the program starts.")
  @Nullable Double timeLimit;

  @Option(
      names = "--suboptimality",
      paramLabel = "W",
      description = "Stop once the cost is at most W times the lower bound (default: 1).")
  double suboptimality = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use up to N threads (default: 1, which makes runs repeatable).")
  int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices (default: 0).")
  long seed;

  @Option(names = "--json", description = "Print one JSON object, with the paths.")
  boolean json;

  @Option(names = "--trace", description = "Also print the cost and the bound over time.")
  boolean tracing;

  @Mixin final OutputOptions output = new OutputOptions();

  @Mixin final StrategyOptions strategy = new StrategyOptions();
  @Mixin final CertificateOption certificate = new CertificateOption();

  /** Creates the command. */
  public SolveCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  /** Returns the instance's files, as given. */
  public List<Path> files() {
    return input.files();
  }

  /** Runs as with {@code --json} for a server, which supplies the files and hears of progress. */
  public Ending callAsRequest(PartSource source, Consumer<Progress> progress)
      throws IOException, InterruptedException {
    json = true;
    input.source = source;
    observer = progress;
    call();
    Outcome outcome = Objects.requireNonNull(printed);
    return new Ending(
        outcome.plan().isPresent(), outcome.reason().equals(Optional.of(HeapAdvice.text())));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    SolveOptions options = options(Duration.ZERO);
    if (json && output.isStandardOutput()) {
      throw new UsageException("--json and --out - cannot share standard output");
    }
    output.checkBeforeReading(input.files(), options.atGoal());
    certificate.checkBeforeReading(input.files(), output.file, options);
    try (LiveLine live = new LiveLine(invocation)) {
      if (!json && invocation.standardStreams()) {
        live.start();
      }
      Optional<Instance> instance;
      try {
        instance = BackgroundRead.await(input, invocation, options.timeLimit());
      } catch (OutOfMemoryError full) {
        return print(Outcome.stoppedWhileReading(options, HeapAdvice.text()), live, false);
      }
      if (instance.isEmpty()) {
        String cause = invocation.stop().isCancelled() ? "interrupted" : OUT_OF_TIME;
        String reason = cause + " while reading the instance";
        return print(Outcome.stoppedWhileReading(options, reason), live, false);
      }
      return solve(instance.get(), live);
    }
  }

  private int solve(Instance instance, LiveLine live) throws IOException, InterruptedException {
    output.checkHolds(instance);
    output.prepare(instance);
    Duration limit = options(Duration.ZERO).timeLimit().orElse(Duration.ZERO);
    // The first pass is the validator's.
    EarlyStop earlyStop = new EarlyStop(invocation, limit, 1 + (json ? 1 : 0) + output.passes());
    Listener listener = new Listener(instance.agents().size(), live, earlyStop);
    SolveOptions options = options(invocation.elapsed());
    Result result;
    try (earlyStop) {
      result = new MapfSolver(options).solve(instance, listener, invocation.stop());
    } catch (IllegalArgumentException unfitOptions) {
      throw new UsageException(String.valueOf(unfitOptions.getMessage()));
    }
    live.close();
    Outcome outcome = Outcome.of(options, instance, result);
    if (earlyStop.fired() && result.reason().orElse("").equals("interrupted")) {
      outcome = outcome.withReason(OUT_OF_TIME);
    }
    boolean written;
    try {
      written =
          output.write(
              invocation.out(), input.name(), instance, options, result, invocation.elapsed());
    } catch (IOException | UsageException failure) {
      print(outcome, live, false);
      throw failure;
    }
    try {
      outcome = certificate.write(result, outcome, invocation.err());
    } catch (IOException | OutOfMemoryError failure) {
      print(outcome, live, written);
      throw failure;
    }
    return print(outcome, live, written);
  }

  /** Passes the solver's progress on. It is a class, as the first lambda costs start-up time. */
  private final class Listener implements Consumer<Progress> {
    private final int agents;
    private final LiveLine live;
    private final EarlyStop earlyStop;

    Listener(int agents, LiveLine live, EarlyStop earlyStop) {
      this.agents = agents;
      this.live = live;
      this.earlyStop = earlyStop;
    }

    @Override
    public void accept(Progress progress) {
      (observer == null ? live : observer).accept(progress);
      if (tracing) {
        trace.add(invocation.elapsed(), progress);
      }
      if (timeLimit != null && progress.cost().isPresent()) {
        long cost = progress.cost().getAsLong();
        // The average path is about half as long as the longest.
        earlyStop.expect(objective == Objective.MAKESPAN ? cost * agents / 2 : cost);
      }
    }
  }

  /** Returns the options, with what is left of the time limit. */
  private SolveOptions options(Duration elapsed) {
    try {
      SolveOptions.Builder builder =
          SolveOptions.builder()
              .conflicts(input.conflicts())
              .atGoal(atGoal.value())
              .objective(objective)
              .suboptimality(suboptimality)
              .threads(threads)
              .seed(seed);
      if (timeLimit != null) {
        if (timeLimit.isNaN() || timeLimit < 0) {
          throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
        }
        // Decades are as good as for ever, and keep sums of nanoseconds from overflowing.
        long nanos = (long) (Math.min(timeLimit, 1e9) * 1e9);
        builder.timeLimit(Duration.ofNanos(Math.max(0, nanos - elapsed.toNanos())));
      }
      strategy.applyTo(builder);
      return builder.build();
    } catch (IllegalArgumentException refused) {
      throw new UsageException(String.valueOf(refused.getMessage()));
    }
  }

  private int print(Outcome outcome, LiveLine live, boolean written) throws IOException {
    live.close();
    if (json) {
      outcome.printJson(invocation.out(), invocation.elapsed(), tracing ? trace : null);
    } else {
      PrintWriter out = output.isStandardOutput() ? invocation.err() : invocation.out();
      Table table = new Table(out);
      outcome.printSummary(table, invocation.elapsed());
      if (output.file != null && !output.isStandardOutput()) {
        table.row("plan", written ? output.file : "not written");
      }
      certificate.addRow(table);
      if (outcome.options().attribution()) {
        AttributionReport.printTable(outcome.attribution(), out);
      }
      if (tracing) {
        trace.printTable(out);
      }
    }
    printed = outcome;
    return outcome.exitCode();
  }
}
