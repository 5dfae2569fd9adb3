package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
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

  private final Invocation invocation;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      required = true,
      description = "The file that 'shunt solve --certificate' wrote.")
  private Path file = Path.of("");

  @Mixin private final InstanceOptions input = new InstanceOptions();

  @Mixin private final AtGoalOption atGoal = new AtGoalOption();

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Give up after this long.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Check up to N cores at once (default: the processors, at most 4).")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_DEFAULT_THREADS);

  @Option(
      names = "--export",
      paramLabel = "FOLDER",
      description = "Also write each core as DIMACS and the sum as an LP file, for other tools.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  /** Creates the command. */
  public CheckCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    if (timeLimit != null && (timeLimit.isNaN() || timeLimit < 0)) {
      throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
    }
    if (threads < 1) {
      throw new UsageException("--threads must be 1 or more, not " + threads);
    }
    Instance instance = input.read(invocation.err());
    Certificate certificate = Certificate.read(file, instance);
    String otherRules = otherRules(certificate);
    if (otherRules != null) {
      return print(certificate, Verdict.Kind.REJECTED, otherRules);
    }
    CertificateChecker checker = CertificateChecker.of(certificate).withThreads(threads);
    if (timeLimit != null) {
      long nanos = (long) (timeLimit * 1e9) - invocation.elapsed().toNanos();
      checker = checker.withTimeLimit(Duration.ofNanos(Math.max(0, nanos)));
    }
    Verdict verdict = folder == null ? checker.check() : checker.checkAndExport(folder);
    int paths = certificate.plan().agentCount();
    String hint = paths < instance.agents().size() ? "; for the first ones, add -k " + paths : "";
    return print(certificate, verdict.kind(), verdict.reason().map(why -> why + hint).orElse(null));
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

  private int print(Certificate certificate, Verdict.Kind kind, @Nullable String reason) {
    boolean valid = kind == Verdict.Kind.ACCEPTED;
    long cost = certificate.plan().sumOfCosts();
    long bound = certificate.lowerBound();
    String seconds = Json.thousandths(invocation.elapsed().toMillis());
    PrintWriter out = invocation.out();
    if (json) {
      out.print("{\"valid\": " + valid + ", \"optimal\": " + (valid && cost == bound));
      out.print(", \"verdict\": " + Json.string(Words.of(kind)));
      out.print(", \"reason\": " + Json.string(reason));
      out.print(", \"conflicts\": " + Json.string(Words.of(certificate.conflicts())));
      out.print(", \"atGoal\": " + Json.string(Words.of(certificate.atGoal())));
      out.print(", \"sumOfCosts\": " + cost + ", \"lowerBound\": " + bound);
      out.println(", \"cores\": " + certificate.cores().size() + ", \"seconds\": " + seconds + "}");
    } else {
      Table table = new Table(out);
      table.row("verdict", Words.of(kind));
      if (reason != null) {
        table.row("reason", reason);
      } else {
        table.row("plan", cost == bound ? "optimal" : "valid, gap " + Outcome.gap(cost, bound));
        table.row("conflicts", Words.of(certificate.conflicts()));
        table.row("at goal", Words.of(certificate.atGoal()));
        table.row("sum of costs", cost);
        table.row("lower bound", bound);
        table.row("cores", certificate.cores().size());
      }
      table.row("time", seconds + " s");
    }
    return switch (kind) {
      case ACCEPTED -> ExitCode.OK;
      case REJECTED -> ExitCode.FALSE_CERTIFICATE;
      case UNKNOWN -> ExitCode.UNKNOWN;
    };
  }
}
