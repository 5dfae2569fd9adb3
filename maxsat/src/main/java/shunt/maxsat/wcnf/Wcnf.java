package shunt.maxsat.wcnf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.SatSolver;
import shunt.sat.dimacs.Clauses;
import shunt.sat.dimacs.DimacsException;
import shunt.sat.dimacs.DimacsScanner;
import shunt.sat.dimacs.Header;
import shunt.sat.dimacs.Numbering;

/**
 * A MaxSAT file: {@code p wcnf} with or without a top weight, the header-less form of 2022 with
 * {@code h} for hard clauses, or {@code p cnf}, where every clause is soft with weight 1. It keeps
 * the clauses as they were read, to check models against.
 */
public final class Wcnf {
  private final Clauses clauses = new Clauses();
  private final BitSet soft = new BitSet();

  /** The weights of the soft clauses, in order. */
  private final LongArrayList weights = new LongArrayList();

  private final Numbering numbering;
  private long totalWeight;

  private Wcnf(DimacsScanner scanner, Consumer<String> warnings) throws IOException {
    Header header = scanner.peek() == 'p' ? Header.read(scanner) : null;
    while (scanner.peek() != DimacsScanner.END) {
      readWeight(scanner, header);
      clauses.readClause(scanner);
    }
    if (header == null && clauses.count() == 0) {
      // A legal formula of 2022, but more often what a failed program left.
      warnings.accept("it has no header and no clause");
    }
    numbering = clauses.finish(header, warnings);
  }

  /**
   * Reads a formula, and leaves the stream open.
   *
   * @param warnings hears of what is odd but readable, such as a header's wrong counts
   * @throws DimacsException if the text is none of the formats, or its soft weights pass 2^64 - 2
   */
  public static Wcnf read(InputStream in, Consumer<String> warnings) throws IOException {
    return new Wcnf(new DimacsScanner(in), warnings);
  }

  private void readWeight(DimacsScanner scanner, @Nullable Header header) throws IOException {
    long weight = 1;
    if (header == null || header.weighted()) {
      if (scanner.peek() == 'h') {
        String word = scanner.word();
        if (word.equals("h")) {
          return;
        }
        throw scanner.error("expected 'h' or a weight, but found '" + word + "'");
      }
      weight = scanner.unsigned("a weight");
      if (header != null
          && header.top().isPresent()
          && Long.compareUnsigned(weight, header.top().getAsLong()) >= 0) {
        return;
      }
    }
    if (!Unsigned.mayAdd(totalWeight, weight)) {
      throw scanner.error("the soft weights add up to more than 2^64 - 2");
    }
    totalWeight += weight;
    soft.set(clauses.count());
    weights.add(weight);
  }

  /** Returns how the file's variables map to the solver's. */
  public Numbering numbering() {
    return numbering;
  }

  /** Returns whether some soft clause weighs more than 1. */
  public boolean isWeighted() {
    return weights.longStream().anyMatch(weight -> Unsigned.less(1, weight));
  }

  /** Adds the formula to a MaxSAT solver and its SAT solver, which has no variable yet. */
  public void addTo(SatSolver sat, MaxSatSolver solver) {
    numbering.createVariables(sat);
    IntArrayList literals = new IntArrayList();
    for (int clause = 0, softs = 0; clause < clauses.count(); clause++) {
      clauses.copy(clause, numbering, literals);
      if (!soft.get(clause)) {
        sat.addClause(literals.elements(), literals.size());
      } else if (literals.size() == 1) {
        addSoft(solver, literals.getInt(0), weights.getLong(softs++));
      } else {
        int satisfied = sat.newVariable();
        literals.add(-satisfied);
        sat.addClause(literals.elements(), literals.size());
        addSoft(solver, satisfied, weights.getLong(softs++));
      }
    }
  }

  /** The solver takes no single weight of 64 bits, so that comes in two halves. */
  private static void addSoft(MaxSatSolver solver, int literal, long weight) {
    long half = weight < 0 ? weight >>> 1 : 0;
    solver.addSoft(literal, weight - half);
    solver.addSoft(literal, half);
  }

  /** Returns whether every hard clause holds, given which of the file's variables are true. */
  public boolean isSatisfiedBy(IntPredicate model) {
    for (int i = soft.nextClearBit(0); i < clauses.count(); i = soft.nextClearBit(i + 1)) {
      if (!clauses.holds(i, model)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the unsigned weight of the soft clauses that do not hold. */
  public long cost(IntPredicate model) {
    long cost = 0;
    for (int i = soft.nextSetBit(0), softs = 0; i >= 0; i = soft.nextSetBit(i + 1), softs++) {
      cost += clauses.holds(i, model) ? 0 : weights.getLong(softs);
    }
    return cost;
  }
}
