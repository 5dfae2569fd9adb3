package shunt.bench.micro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.AtMostOne;
import shunt.mapf.prove.paper.amo.AtMostOneEncoder;
import shunt.sat.ClauseSink;
import shunt.sat.SatSolver;

/** A formula kept as it was written. */
final class Tape implements ClauseSink {
  final List<int[]> clauses = new ArrayList<>();
  final List<int[]> atMostOnes = new ArrayList<>();
  int variables;

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int[] literals, int size) {
    clauses.add(Arrays.copyOf(literals, size));
  }

  @Override
  public int addAtMostOne(int... literals) {
    atMostOnes.add(literals.clone());
    return atMostOnes.size() - 1;
  }

  /** Fills a solver. An encoding's own variables come last, so one trace fits every encoding. */
  SatSolver load(AtMostOne encoding) {
    SatSolver solver = new SatSolver();
    for (int i = 0; i < variables; i++) {
      solver.newVariable();
    }
    clauses.forEach(solver::addClause);
    AtMostOneEncoder encoder = AtMostOneEncoder.of(encoding);
    atMostOnes.forEach(members -> encoder.write(solver, members));
    return solver;
  }
}
