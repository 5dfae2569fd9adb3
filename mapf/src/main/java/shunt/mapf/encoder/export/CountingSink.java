package shunt.mapf.encoder.export;

import shunt.sat.ClauseSink;

/** Numbers the variables and counts the clauses of a formula that has nothing but clauses. */
class CountingSink implements ClauseSink {
  private int variables;
  private long clauses;

  @Override
  public final int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int[] literals, int size) {
    clauses++;
  }

  @Override
  public final int addAtMostOne(int... literals) {
    throw new UnsupportedOperationException("a DIMACS file holds only clauses");
  }

  final int variables() {
    return variables;
  }

  final long clauses() {
    return clauses;
  }
}
