package shunt.bench.micro;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.bench.micro.paired.Rounds;
import shunt.bench.micro.paired.Trials;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.ConflictRule;

/** The {@code bench micro attribution} command. */
@Command(
    name = "attribution",
    description =
        "Measure what counting by family costs, off and on, against an engine without it.",
    sortOptions = false)
final class AttributionCommand implements Callable<Integer> {
  private static final int AGENTS = 10;

  @Spec private CommandSpec spec;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Times to load and compile the engines afresh (default: 20).")
  private int trials = 20;

  @Option(
      names = "--warmups",
      paramLabel = "N",
      description = "Unmeasured rounds in a trial (default: 15).")
  private int warmups = 15;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Measured rounds in a trial (default: 6).")
  private int iterations = 6;

  @Option(names = "--out", paramLabel = "FILE", description = "Write every round as CSV too.")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    MicroCommand.requireNothingBefore(spec);
    if (trials < Rounds.FEWEST_TRIALS || warmups < 0 || iterations < 1) {
      throw new UsageException(
          "--trials must be 3 or more, --warmups 0 or more, and --iterations 1 or more");
    }
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
    Tape tape = new Workload(Workload.WAREHOUSE, AGENTS, ConflictRule.SWAP).tape();
    Rounds rounds =
        new Trials(tape.variables, tape.clauses, tape.atMostOnes).run(trials, warmups, iterations);
    if (file != null) {
      AtomicFile.write(file, out -> out.write(rounds.csv()));
    }
    spec.commandLine().getOut().print(rounds.table());
    spec.commandLine().getOut().flush();
    return ExitCode.OK;
  }
}
