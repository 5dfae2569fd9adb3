package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.Certificate;
import shunt.mapf.CertificateChecker;
import shunt.mapf.Verdict;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.Table;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.model.Instance;

/** The {@code check} command. */
@Command(
    name = "check",
    description = "Check a certificate: that its plan is valid, and no plan beats its bound.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "The rules are those that the certificate names; --conflicts and --at-goal insist on some.",
      "Exit codes: 0 accepted, 1 something in it is false, 2 bad input, 5 out of time",
      "or memory.",
      "",
      "Example:",
      "  shunt check examples/depot.scen --certificate proof.json"
    })
public final class CheckCommand implements Callable<Integer> {
  private static final int MOST_DEFAULT_THREADS = 4;

  private record Inputs(Instance instance, Certificate certificate) {}

  private final Invocation invocation;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      required = true,
      description = "The file that 'shunt solve --certificate' wrote.")
  Path file = Path.of("");

  @Mixin final InstanceOptions input = new InstanceOptions();

  @Mixin final AtGoalOption atGoal = new AtGoalOption();

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Give up after this long.")
  @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Check up to N cores at once (default: the processors, at most 4).")
  int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_DEFAULT_THREADS);

  @Option(
      names = "--export",
      paramLabel = "FOLDER",
      description = "Also write each core as DIMACS and the sum as an LP file, for other tools.")
  @Nullable Path folder;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  /** Creates the command. */
  public CheckCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (timeLimit != null && (timeLimit.isNaN() || timeLimit < 0)) {
      throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
    }
    if (threads < 1) {
      throw new UsageException("--threads must be 1 or more, not " + threads);
    }
    Inputs inputs = readInTime();
    if (inputs == null) {
      return print(null, Verdict.Kind.UNKNOWN, "the time limit was reached while reading");
    }
    Certificate certificate = inputs.certificate;
    String otherRules = otherRules(certificate);
    if (otherRules != null) {
      return print(certificate, Verdict.Kind.REJECTED, otherRules);
    }
    CertificateChecker checker =
        CertificateChecker.of(certificate)
            .withThreads(threads)
            .withTimeLimit(Duration.ofNanos(nanosLeft()));
    Verdict verdict = folder == null ? checker.check() : checker.checkAndExport(folder);
    int paths = certificate.plan().agentCount();
    String hint =
        paths < inputs.instance.agents().size() ? "; for the first ones, add -k " + paths : "";
    return print(certificate, verdict.kind(), verdict.reason().map(why -> why + hint).orElse(null));
  }

  private long nanosLeft() {
    return timeLimit == null
        ? Long.MAX_VALUE
        : Math.max(0, (long) (timeLimit * 1e9) - invocation.elapsed().toNanos());
  }

  /**
   * Reads on a thread of its own, so that the time limit need not wait for a large file or a pipe.
   */
  private @Nullable Inputs readInTime() throws IOException, InterruptedException {
    FutureTask<Inputs> reading =
        new FutureTask<>(
            () -> {
              Instance instance = input.read(invocation.err());
              return new Inputs(instance, Certificate.read(file, instance));
            });
    Thread reader = new Thread(reading, "shunt-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      return reading.get(nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      return null;
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException bad) {
        throw bad;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(failure.getCause());
    }
  }

  private @Nullable String otherRules(Certificate certificate) {
    if (input.conflicts != null && input.conflicts != certificate.conflicts()) {
      return "the certificate is for --conflicts " + Words.of(certificate.conflicts());
    }
    if (atGoal.given != null && atGoal.given != certificate.atGoal()) {
      return "the certificate is for --at-goal " + Words.of(certificate.atGoal());
    }
    return null;
  }

  private int print(@Nullable Certificate certificate, Verdict.Kind kind, @Nullable String reason) {
    String seconds = Json.thousandths(invocation.elapsed().toMillis());
    if (json) {
      boolean valid = kind == Verdict.Kind.ACCEPTED;
      boolean met =
          certificate != null && certificate.lowerBound() == certificate.plan().sumOfCosts();
      PrintWriter out = invocation.out();
      out.print("{\"valid\": " + valid + ", \"optimal\": " + (valid && met));
      out.print(", \"verdict\": " + Json.string(Words.of(kind)));
      out.print(", \"reason\": " + Json.string(reason) + claims(certificate));
      out.println(", \"seconds\": " + seconds + "}");
    } else {
      Table table = new Table(invocation.out());
      table.row("verdict", Words.of(kind));
      if (reason != null) {
        table.row("reason", reason);
      } else {
        printClaims(Objects.requireNonNull(certificate), table);
      }
      table.row("time", seconds + " s");
    }
    return switch (kind) {
      case ACCEPTED -> ExitCode.OK;
      case REJECTED -> ExitCode.FALSE_CERTIFICATE;
      case UNKNOWN -> ExitCode.UNKNOWN;
    };
  }

  private static String claims(@Nullable Certificate certificate) {
    if (certificate == null) {
      return ", \"sumOfCosts\": null, \"lowerBound\": null";
    }
    return ", \"sumOfCosts\": "
        + certificate.plan().sumOfCosts()
        + (", \"lowerBound\": " + certificate.lowerBound())
        + (", \"conflicts\": " + Json.string(Words.of(certificate.conflicts())))
        + (", \"atGoal\": " + Json.string(Words.of(certificate.atGoal())))
        + (", \"cores\": " + certificate.cores().size());
  }

  private static void printClaims(Certificate certificate, Table table) {
    long cost = certificate.plan().sumOfCosts();
    long bound = certificate.lowerBound();
    table.row("plan", cost == bound ? "optimal" : "valid, gap " + Outcome.gap(cost, bound));
    table.row("conflicts", Words.of(certificate.conflicts()));
    table.row("at goal", Words.of(certificate.atGoal()));
    table.row("sum of costs", cost);
    table.row("lower bound", bound);
    table.row("cores", certificate.cores().size());
  }
}
