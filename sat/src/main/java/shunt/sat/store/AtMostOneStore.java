package shunt.sat.store;

import java.util.BitSet;

/** The members of the native at-most-one constraints, which are numbered from 0. */
public final class AtMostOneStore {
  public final IntLists members = new IntLists(4);
  private final BitSet internal = new BitSet();
  private int count;

  public int create() {
    if (count == members.count()) {
      members.resize(Math.max(16, 2 * count));
    }
    return count++;
  }

  /** Creates a constraint of the engine's own, to which the caller has no handle. */
  public int createInternal() {
    internal.set(count);
    return create();
  }

  public boolean isHandle(int constraint) {
    return constraint >= 0 && constraint < count && !internal.get(constraint);
  }

  public int count() {
    return count;
  }

  /** Returns whether a member is true. Propagation must be complete. */
  public boolean hasTrueMember(int constraint, Trail trail) {
    for (int i = members.start(constraint); i < members.end(constraint); i++) {
      // Beside a true member all others are false, so the first that is not false settles it.
      if (!trail.isFalse(members.data[i])) {
        return trail.isTrue(members.data[i]);
      }
    }
    return false;
  }
}
