package shunt.sat.store;

/** Finds the false literals of a reason that is not binary: {@code data[start..end)}. */
public final class Antecedents {
  private final ClauseArena arena;
  private final Explanations explanations;

  public Antecedents(ClauseArena arena, Explanations explanations) {
    this.arena = arena;
    this.explanations = explanations;
  }

  public int[] data(int reason) {
    if (Reasons.isClause(reason)) {
      return arena.data;
    }
    explanations.position(reason);
    return explanations.data();
  }

  public int start(int reason) {
    return (Reasons.isClause(reason) ? reason : explanations.position(reason)) + 1;
  }

  public int end(int reason) {
    return Reasons.isClause(reason)
        ? reason + arena.size(reason)
        : data(reason)[explanations.position(reason)];
  }
}
