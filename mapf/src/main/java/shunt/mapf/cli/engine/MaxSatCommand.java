package shunt.mapf.cli.engine;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.cli.engine.Competition.Answer;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.HeapAdvice;
import shunt.maxsat.Algorithm;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.MaxSatStatus;
import shunt.maxsat.SearchListener;
import shunt.maxsat.wcnf.Wcnf;
import shunt.sat.SatSolver;

/** The {@code maxsat} command. */
@Command(
    name = "maxsat",
    description = "Solve a WCNF formula, and answer as the MaxSAT Evaluation asks.",
    sortOptions = false,
    footer = {
      "",
      "The time limit, Ctrl-C and SIGTERM all end with the best model so far.",
      "Exit codes: 30 optimum, 10 a model not proven optimal, 20 unsatisfiable,",
      "0 unknown, 2 bad input.",
      "",
      "Example:",
      "  shunt maxsat formula.wcnf.gz --time-limit 60"
    })
public final class MaxSatCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Mixin private final Competition competition = new Competition();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "oll (default), msu3 (no weights above 1) or lsu.")
  Algorithm algorithm = Algorithm.OLL;

  /** A model with its cost in the file. */
  private record Solution(Wcnf formula, IntPredicate model, long cost) {}

  private @Nullable Solution best;

  /** Creates the command. */
  public MaxSatCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    competition.checkTimeLimit();
    MaxSatStatus status = MaxSatStatus.UNKNOWN;
    try {
      Optional<Wcnf> formula = competition.read(invocation, Wcnf::read);
      if (formula.isPresent()) {
        status = solve(formula.get());
      }
    } catch (OutOfMemoryError full) {
      invocation.err().println("shunt: " + HeapAdvice.text());
    }
    if (best == null) {
      return (status == MaxSatStatus.UNSATISFIABLE ? Answer.UNSATISFIABLE : Answer.UNKNOWN)
          .print(invocation.out());
    }
    Answer answer = status == MaxSatStatus.OPTIMUM ? Answer.OPTIMUM : Answer.SATISFIABLE;
    return print(best, answer, invocation.out());
  }

  private MaxSatStatus solve(Wcnf formula) {
    if (algorithm == Algorithm.MSU3 && formula.isWeighted()) {
      throw new UsageException(
          competition.name() + ": msu3 takes no weight above 1; use --algorithm oll or lsu");
    }
    SatSolver sat = competition.newSolver(invocation);
    MaxSatSolver solver = new MaxSatSolver(sat, algorithm);
    formula.addTo(sat, solver);
    MaxSatStatus status =
        solver.solveComplete(
            new SearchListener() {
              // A soft clause can hold although its literal is false, so the file has the last
              // word.
              @Override
              public boolean acceptModel() {
                IntPredicate model = formula.numbering().model(sat);
                long cost = formula.cost(model);
                if (best == null || Long.compareUnsigned(cost, best.cost) < 0) {
                  best = new Solution(formula, model, cost);
                  solver.offerSolution(cost);
                  invocation.out().println("o " + Long.toUnsignedString(cost));
                  if (invocation.out().checkError()) {
                    // Nobody will read a better model.
                    invocation.stop().cancel();
                  }
                }
                return true;
              }
            });
    Competition.printStatistics(invocation, sat.statistics());
    if (status == MaxSatStatus.SATISFIABLE || status == MaxSatStatus.UNKNOWN) {
      invocation.out().println("c lower bound " + Long.toUnsignedString(solver.lowerBound()));
    }
    return status;
  }

  private int print(Solution solution, Answer answer, PrintWriter out) {
    if (!solution.formula.isSatisfiedBy(solution.model)) {
      throw new IllegalStateException("the model does not satisfy the hard clauses");
    }
    int code = answer.print(out);
    if (competition.noModel) {
      return code;
    }
    StringBuilder block = new StringBuilder("v ");
    for (int below = 0; below < solution.formula.numbering().highestReported(); below++) {
      block.append(solution.model.test(below + 1) ? '1' : '0');
      if (block.length() > Competition.BLOCK) {
        out.print(block);
        block.setLength(0);
      }
    }
    out.println(block);
    return code;
  }
}
