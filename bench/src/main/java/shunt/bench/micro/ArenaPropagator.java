package shunt.bench.micro;

import java.util.Arrays;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/**
 * The engine's unit propagation, with its layout of clauses and its way of watching them, over an
 * arena that a subclass supplies. At-most-one constraints become binary clauses, as neither touch
 * the arena.
 */
abstract class ArenaPropagator {
  private static final int HEADER = 3;

  /** Nothing here analyses a conflict. */
  private static final int NO_REASON = 0;

  private final Trail trail = new Trail();
  private final VariableOrder order = new VariableOrder();
  private final IntLists implications = new IntLists(2);
  private final IntLists watches = new IntLists(4);
  private int implicationHead;
  private int watchHead;

  abstract int get(int index);

  abstract void set(int index, int word);

  /** Returns the size of the arena that a formula needs. */
  static int words(Tape tape) {
    return tape.clauses.stream().mapToInt(c -> c.length > 2 ? HEADER + c.length : 0).sum();
  }

  /** Takes a formula that unit propagation does not refute. */
  final void load(Tape tape) {
    trail.resize(tape.variables + 1);
    order.resize(tape.variables + 1);
    implications.resize(2 * tape.variables + 2);
    watches.resize(2 * tape.variables + 2);
    int end = 0;
    for (int[] written : tape.clauses) {
      int[] literals = Arrays.stream(written).map(Literals::internal).toArray();
      if (literals.length > 2) {
        store(literals, end + HEADER);
        end += HEADER + literals.length;
      } else if (literals.length == 2) {
        implications.add(Literals.not(literals[0]), literals[1]);
        implications.add(Literals.not(literals[1]), literals[0]);
      } else if (!trail.isAssigned(literals[0])) {
        trail.assign(literals[0], NO_REASON);
      }
    }
    tape.atMostOnes.forEach(this::exclude);
    if (!reachesFixpoint()) {
      throw new IllegalArgumentException("the formula is refuted with no decision");
    }
  }

  private void store(int[] literals, int clause) {
    set(clause + ClauseArena.CURSOR, 2);
    set(clause + ClauseArena.SIZE, literals.length);
    for (int i = 0; i < literals.length; i++) {
      set(clause + i, literals[i]);
    }
    watches.addPair(literals[0], literals[1], clause);
    watches.addPair(literals[1], literals[0], clause);
  }

  private void exclude(int[] members) {
    for (int member : members) {
      for (int other : members) {
        if (other != member) {
          implications.add(Literals.internal(member), Literals.internal(-other));
        }
      }
    }
  }

  /**
   * From level 0, makes and propagates each decision, taking back any that meets a conflict.
   * Returns the number of literals that are then true above level 0.
   */
  final int propagate(int[] decisions) {
    backtrack(0);
    for (int decision : decisions) {
      int literal = Literals.internal(decision);
      if (!trail.isAssigned(literal)) {
        trail.openLevel();
        trail.assign(literal, NO_REASON);
        if (!reachesFixpoint()) {
          backtrack(trail.level() - 1);
        }
      }
    }
    return trail.size - trail.levelStart(1);
  }

  private void backtrack(int level) {
    if (level < trail.level()) {
      trail.backtrack(level, order);
      implicationHead = trail.size;
      watchHead = trail.size;
    }
  }

  private boolean reachesFixpoint() {
    boolean consistent = true;
    while (consistent && watchHead < trail.size) {
      consistent =
          implicationHead < trail.size
              ? imply(trail.literals[implicationHead++])
              : visit(Literals.not(trail.literals[watchHead++]));
    }
    return consistent;
  }

  private boolean imply(int literal) {
    byte[] values = trail.values;
    int[] list = implications.data;
    for (int i = implications.start(literal), end = implications.end(literal); i < end; i++) {
      if (values[list[i]] == Trail.UNASSIGNED) {
        trail.assign(list[i], NO_REASON);
      } else if (values[list[i]] == Trail.FALSE) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(int falsified) {
    byte[] values = trail.values;
    int[] list = watches.data;
    int write = watches.start(falsified);
    boolean consistent = true;
    for (int read = write, end = watches.end(falsified); read < end; read += 2) {
      int blocker = list[read];
      int clause = list[read + 1];
      if (consistent && values[blocker] != Trail.TRUE) {
        blocker = get(clause) ^ get(clause + 1) ^ falsified;
        if (values[blocker] != Trail.TRUE) {
          int position = findUnfalsified(clause, values);
          int replacement = position < 0 ? falsified : get(position);
          if (values[replacement] == Trail.TRUE) {
            blocker = replacement;
          } else {
            set(clause, blocker);
            set(clause + 1, replacement);
            if (position >= 0) {
              set(position, falsified);
              watches.addPair(replacement, blocker, clause);
              list = watches.data;
              continue;
            }
            consistent = values[blocker] != Trail.FALSE;
            if (consistent) {
              trail.assign(blocker, clause);
            }
          }
        }
      }
      list[write++] = blocker;
      list[write++] = clause;
    }
    watches.truncate(falsified, write);
    return consistent;
  }

  private int findUnfalsified(int clause, byte[] values) {
    int end = clause + get(clause + ClauseArena.SIZE);
    int cursor = clause + get(clause + ClauseArena.CURSOR);
    int position = cursor;
    while (position < end && values[get(position)] == Trail.FALSE) {
      position++;
    }
    if (position == end) {
      position = clause + 2;
      while (position < cursor && values[get(position)] == Trail.FALSE) {
        position++;
      }
      if (position == cursor) {
        return -1;
      }
    }
    set(clause + ClauseArena.CURSOR, position - clause);
    return position;
  }
}
