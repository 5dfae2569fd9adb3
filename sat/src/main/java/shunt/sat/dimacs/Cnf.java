package shunt.sat.dimacs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import shunt.sat.SatSolver;

/** A DIMACS CNF file. It keeps the clauses as they were read, to check models against. */
public final class Cnf {
  private final Clauses clauses;
  private final Numbering numbering;

  private Cnf(Clauses clauses, Numbering numbering) {
    this.clauses = clauses;
    this.numbering = numbering;
  }

  /**
   * Reads a formula, and leaves the stream open.
   *
   * @param warnings hears of what is odd but readable, such as a header's wrong counts
   * @throws DimacsException if the text is no CNF
   */
  public static Cnf read(InputStream in, Consumer<String> warnings) throws IOException {
    DimacsScanner scanner = new DimacsScanner(in);
    if (scanner.peek() == DimacsScanner.END) {
      throw new DimacsException(0, "it has no 'p cnf' header and no clause");
    }
    if (scanner.peek() != 'p') {
      throw scanner.error("expected the header 'p cnf', but found '" + scanner.word() + "'");
    }
    Header header = Header.read(scanner);
    if (header.weighted()) {
      throw scanner.error("this is a weighted formula, for a MaxSAT solver");
    }
    Clauses clauses = new Clauses();
    while (scanner.peek() != DimacsScanner.END) {
      clauses.readClause(scanner);
    }
    return new Cnf(clauses, clauses.finish(header, warnings));
  }

  /** Returns how the file's variables map to the solver's. */
  public Numbering numbering() {
    return numbering;
  }

  /** Adds the formula to a solver that has no variable yet. */
  public void addTo(SatSolver solver) {
    numbering.createVariables(solver);
    IntArrayList literals = new IntArrayList();
    for (int clause = 0; clause < clauses.count(); clause++) {
      clauses.copy(clause, numbering, literals);
      solver.addClause(literals.elements(), literals.size());
    }
  }

  /** Returns whether every clause holds, given which of the file's variables are true. */
  public boolean isSatisfiedBy(IntPredicate model) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (!clauses.holds(clause, model)) {
        return false;
      }
    }
    return true;
  }
}
