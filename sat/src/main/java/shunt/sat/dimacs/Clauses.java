package shunt.sat.dimacs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The clauses of a file as it gives them, in order. */
public final class Clauses {
  private final IntArrayList literals = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private int highestVariable;

  /** The line of a last clause that has no closing 0, or 0. */
  private long unclosedLine;

  /** Creates an empty list. */
  public Clauses() {}

  /** Reads one clause up to its closing 0. */
  public void readClause(DimacsScanner scanner) throws IOException {
    long line = scanner.line();
    while (true) {
      if (scanner.peek() == DimacsScanner.END) {
        unclosedLine = line;
        break;
      }
      int literal = scanner.literal();
      if (literal == 0) {
        break;
      }
      literals.add(literal);
      highestVariable = Math.max(highestVariable, Math.abs(literal));
    }
    ends.add(literals.size());
  }

  /** Compares what was read with the header, if there was one, and numbers the variables. */
  public Numbering finish(@Nullable Header header, Consumer<String> warnings)
      throws DimacsException {
    if (unclosedLine > 0) {
      // Some old files separate their clauses by 0, and only the count tells them from a cut one.
      if (header == null || header.clauses() != count()) {
        throw new DimacsException(
            unclosedLine, "the last clause has no closing 0; was the file cut off?");
      }
      warnings.accept("the last clause has no closing 0");
    }
    if (header != null && header.clauses() != count()) {
      warnings.accept(
          "the header counts " + header.clauses() + " clauses, but the file has " + count());
    }
    Numbering numbering =
        new Numbering(literals, highestVariable, header == null ? 0 : header.variables());
    if (header != null && header.variables() != numbering.highestReported()) {
      warnings.accept(
          "the header counts "
              + header.variables()
              + " variables, but the highest is "
              + highestVariable);
    }
    return numbering;
  }

  /** Returns the number of clauses. */
  public int count() {
    return ends.size();
  }

  /** Replaces the content of {@code target} by a clause, in the solver's numbering. */
  public void copy(int clause, Numbering numbering, IntArrayList target) {
    target.clear();
    for (int i = start(clause), end = ends.getInt(clause); i < end; i++) {
      target.add(numbering.toSolver(literals.getInt(i)));
    }
  }

  /** Returns whether a clause holds, given which of the file's variables are true. */
  public boolean holds(int clause, IntPredicate model) {
    for (int i = start(clause), end = ends.getInt(clause); i < end; i++) {
      int literal = literals.getInt(i);
      if (model.test(Math.abs(literal)) == (literal > 0)) {
        return true;
      }
    }
    return false;
  }

  private int start(int clause) {
    return clause == 0 ? 0 : ends.getInt(clause - 1);
  }
}
