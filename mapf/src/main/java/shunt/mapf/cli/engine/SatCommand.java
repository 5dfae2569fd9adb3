package shunt.mapf.cli.engine;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.cli.engine.Competition.Answer;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.HeapAdvice;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;
import shunt.sat.dimacs.Cnf;
import shunt.sat.dimacs.DratWriter;

/** The {@code sat} command. */
@Command(
    name = "sat",
    description = "Solve a DIMACS CNF formula, and answer as the SAT competition asks.",
    sortOptions = false,
    footer = {
      "",
      "Exit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 2 bad input.",
      "",
      "Example:",
      "  shunt sat formula.cnf.xz --proof formula.drat"
    })
public final class SatCommand implements Callable<Integer> {
  private static final int LINE_WIDTH = 66;

  /** Keeps a proof that refutes nothing from taking the place of a file. */
  private static final class NoRefutation extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Invocation invocation;

  @Mixin private final Competition competition = new Competition();

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write a DRAT proof, as text, if the formula is unsatisfiable.")
  @Nullable Path proof;

  private Outcome outcome = Outcome.UNKNOWN;

  /** Creates the command. */
  public SatCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (proof != null) {
      if (Files.isRegularFile(proof)
          && Files.isRegularFile(competition.file)
          && Files.isSameFile(proof, competition.file)) {
        throw new UsageException("--proof would overwrite the formula " + proof);
      }
      AtomicFile.checkWritable(proof);
    }
    competition.checkTimeLimit();
    try {
      Optional<Cnf> formula = competition.read(invocation, Cnf::read);
      return formula.isEmpty() ? Answer.UNKNOWN.print(invocation.out()) : answer(formula.get());
    } catch (OutOfMemoryError full) {
      invocation.err().println("shunt: " + HeapAdvice.text());
      return Answer.UNKNOWN.print(invocation.out());
    }
  }

  private int answer(Cnf formula) throws IOException {
    SatSolver solver = competition.newSolver(invocation);
    if (proof == null) {
      solve(formula, solver);
    } else {
      try {
        AtomicFile.write(proof, out -> refute(formula, solver, out));
      } catch (NoRefutation none) {
        invocation.out().println("c no proof, as the formula was not refuted");
      }
    }
    Competition.printStatistics(invocation, solver.statistics());
    return switch (outcome) {
      case SATISFIABLE -> printModel(formula, formula.numbering().model(solver), invocation.out());
      case UNSATISFIABLE -> Answer.UNSATISFIABLE.print(invocation.out());
      case UNKNOWN -> Answer.UNKNOWN.print(invocation.out());
    };
  }

  private void solve(Cnf formula, SatSolver solver) {
    formula.addTo(solver);
    outcome = solver.solve();
  }

  private void refute(Cnf formula, SatSolver solver, Writer out) throws IOException {
    solver.setProof(new DratWriter(out, formula.numbering()));
    try {
      solve(formula, solver);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    if (outcome != Outcome.UNSATISFIABLE) {
      throw new NoRefutation();
    }
  }

  private int printModel(Cnf formula, IntPredicate model, PrintWriter out) {
    if (!formula.isSatisfiedBy(model)) {
      throw new IllegalStateException("the model does not satisfy the formula");
    }
    int code = Answer.SATISFIABLE.print(out);
    if (competition.noModel) {
      return code;
    }
    // Whole blocks of lines, because the writer flushes at each println.
    StringBuilder block = new StringBuilder("v");
    int lineStart = 0;
    for (PrimitiveIterator.OfInt all = formula.numbering().reported().iterator(); all.hasNext(); ) {
      int variable = all.nextInt();
      block.append(' ').append(model.test(variable) ? variable : -variable);
      if (block.length() - lineStart > LINE_WIDTH) {
        block.append(System.lineSeparator());
        if (block.length() > Competition.BLOCK) {
          out.print(block);
          block.setLength(0);
        }
        lineStart = block.length();
        block.append('v');
      }
    }
    out.println(block.append(" 0"));
    return code;
  }
}
