package shunt.sat;

/** Finds the false literals of a reason that is not binary: {@code data[start..end)}. */
final class Antecedents {
  private final ClauseArena arena;
  private final PathReasons paths;

  Antecedents(ClauseArena arena, PathReasons paths) {
    this.arena = arena;
    this.paths = paths;
  }

  int[] data(int reason) {
    return Reasons.isClause(reason) ? arena.data : paths.data;
  }

  int start(int reason) {
    return (Reasons.isClause(reason) ? reason : Reasons.pathPosition(reason)) + 1;
  }

  int end(int reason) {
    return Reasons.isClause(reason)
        ? reason + arena.size(reason)
        : paths.data[Reasons.pathPosition(reason)];
  }
}
