package shunt.mapf.prove.paper.export;

import java.util.LinkedHashMap;
import java.util.Map;
import shunt.sat.ClauseSink;

/** Numbers the variables and counts the clauses of a formula that has nothing but clauses. */
class CountingSink implements ClauseSink {
  private final Map<Long, String> firstClauses = new LinkedHashMap<>();
  private String family = "";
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

  @Override
  public final void family(String name) {
    if (!name.equals(family)) {
      family = name;
      firstClauses.put(clauses + 1, name);
    }
  }

  /** Returns the families by the number, from 1, of the clause at which they take over. */
  final Map<Long, String> families() {
    return firstClauses;
  }

  final int variables() {
    return variables;
  }

  final long clauses() {
    return clauses;
  }
}
