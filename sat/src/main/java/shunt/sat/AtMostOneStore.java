package shunt.sat;

import java.util.BitSet;

/** The members of the native at-most-one constraints, which are numbered from 0. */
final class AtMostOneStore {
  final IntLists members = new IntLists(4);
  private final BitSet internal = new BitSet();
  private int count;

  int create() {
    if (count == members.count()) {
      members.resize(Math.max(16, 2 * count));
    }
    return count++;
  }

  /** Creates a constraint of the engine's own, to which the caller has no handle. */
  int createInternal() {
    internal.set(count);
    return create();
  }

  boolean isHandle(int constraint) {
    return constraint >= 0 && constraint < count && !internal.get(constraint);
  }

  int count() {
    return count;
  }

  /** Returns whether a member is true. Propagation must be complete. */
  boolean hasTrueMember(int constraint, Trail trail) {
    for (int i = members.start(constraint); i < members.end(constraint); i++) {
      // Beside a true member all others are false, so the first that is not false settles it.
      if (!trail.isFalse(members.data[i])) {
        return trail.isTrue(members.data[i]);
      }
    }
    return false;
  }
}
