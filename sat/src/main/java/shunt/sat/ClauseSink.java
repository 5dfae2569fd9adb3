package shunt.sat;

/**
 * Where an encoder writes its constraints: a solver, a counter or a file. Variables count from 1; a
 * literal is a variable or its negative. A sink keeps no reference to the arrays it is given.
 */
public interface ClauseSink {
  /** Returns a fresh variable. */
  int newVariable();

  /** Requires one of the first {@code size} literals to be true. */
  void addClause(int[] literals, int size);

  /** Requires one of the literals to be true. */
  default void addClause(int... literals) {
    addClause(literals, literals.length);
  }

  /**
   * Allows at most one of the literals to be true. A literal given twice counts twice.
   *
   * @return a handle by which a {@link SatSolver} takes further members
   */
  int addAtMostOne(int... literals);

  /** Names the family, such as "H9", of the constraints that follow. It has no logical effect. */
  default void family(String name) {}
}
