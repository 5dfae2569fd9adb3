package shunt.sat.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import shunt.sat.store.Capacity;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;

/**
 * The eliminated variables with the clauses they had. These extend a model to them, and return to
 * the formula when the caller names such a variable again.
 */
public final class EliminatedVariables {
  /** A variable's clauses, each closed by {@link Literals#NONE}, are {@code literals[from..to)}. */
  private final IntArrayList literals = new IntArrayList();

  /** Pairs of a variable and where its clauses begin, in order of elimination. */
  private final IntArrayList entries = new IntArrayList();

  private final BitSet frozen = new BitSet();
  private final BitSet values = new BitSet();

  /** For a variable: its position in the entries plus one, or 0 if it is in the formula. */
  private int[] positions = new int[0];

  private boolean extended;

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public boolean contains(int variable) {
    return variable < positions.length && positions[variable] != 0;
  }

  public void freeze(int variable) {
    frozen.set(variable);
  }

  boolean mayAdd(int variable) {
    return !frozen.get(variable) && !contains(variable);
  }

  public void add(int variable) {
    positions = Capacity.ensure(positions, variable + 1L);
    positions[variable] = entries.size() + 1;
    entries.add(variable);
    entries.add(literals.size());
  }

  /** Adds a clause of the variable that was added last. */
  public void addClause(int[] clause, int from, int size) {
    literals.addElements(literals.size(), clause, from, size);
    literals.add(Literals.NONE);
  }

  /**
   * Takes a variable out for good, with all that its clauses lead to, and returns those clauses.
   *
   * @param restored receives the variables
   */
  public List<int[]> restore(int variable, IntArrayList restored) {
    List<int[]> clauses = new ArrayList<>();
    IntArrayList pending = IntArrayList.of(variable);
    while (!pending.isEmpty()) {
      int next = pending.popInt();
      if (!contains(next)) {
        continue;
      }
      int entry = positions[next] - 1;
      positions[next] = 0;
      freeze(next);
      restored.add(next);
      for (int i = entries.getInt(entry + 1), start = i; i < end(entry); i++) {
        if (literals.getInt(i) == Literals.NONE) {
          clauses.add(Arrays.copyOfRange(literals.elements(), start, i));
          start = i + 1;
        } else {
          pending.add(Literals.variable(literals.getInt(i)));
        }
      }
    }
    return clauses;
  }

  private int end(int entry) {
    return entry + 2 < entries.size() ? entries.getInt(entry + 3) : literals.size();
  }

  public void onNewModel() {
    extended = false;
  }

  /** Returns an eliminated variable's value in the extension of the model on the trail. */
  public boolean value(int variable, Trail trail) {
    if (!extended) {
      extended = true;
      for (int entry = entries.size() - 2; entry >= 0; entry -= 2) {
        if (contains(entries.getInt(entry))) {
          values.set(entries.getInt(entry), mustBeTrue(entry, trail));
        }
      }
    }
    return values.get(variable);
  }

  /** The resolvents hold, so if one clause needs the variable true, none needs it false. */
  private boolean mustBeTrue(int entry, Trail trail) {
    int variable = entries.getInt(entry);
    boolean satisfied = false;
    for (int i = entries.getInt(entry + 1), end = end(entry); i < end; i++) {
      int literal = literals.getInt(i);
      if (literal == Literals.NONE) {
        if (!satisfied) {
          return true;
        }
        satisfied = false;
      } else if (!satisfied) {
        int other = Literals.variable(literal);
        boolean value =
            contains(other)
                ? other != variable && values.get(other)
                : trail.isTrue(Literals.of(other, true));
        satisfied = value != Literals.isNegative(literal);
      }
    }
    return false;
  }
}
