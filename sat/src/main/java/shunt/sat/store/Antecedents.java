package shunt.sat.store;

/** Finds the false literals of a reason that is not binary: {@code data[start..end)}. */
public final class Antecedents {
  private final ClauseArena arena;
  private final PathReasons paths;

  public Antecedents(ClauseArena arena, PathReasons paths) {
    this.arena = arena;
    this.paths = paths;
  }

  public int[] data(int reason) {
    return Reasons.isClause(reason) ? arena.data : paths.data;
  }

  public int start(int reason) {
    return (Reasons.isClause(reason) ? reason : Reasons.pathPosition(reason)) + 1;
  }

  public int end(int reason) {
    return Reasons.isClause(reason)
        ? reason + arena.size(reason)
        : paths.data[Reasons.pathPosition(reason)];
  }
}
