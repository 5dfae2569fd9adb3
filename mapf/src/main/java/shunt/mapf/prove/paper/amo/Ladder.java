package shunt.mapf.prove.paper.amo;

import shunt.sat.ClauseSink;

/** Rungs turn from false to true at most once, and a literal is true exactly where they do. */
final class Ladder implements AtMostOneEncoder {
  @Override
  public void write(ClauseSink sink, int[] literals) {
    int below = literals[0];
    for (int i = 1; i < literals.length; i++) {
      int rung = sink.newVariable();
      sink.addClause(-below, rung);
      sink.addClause(-literals[i], rung);
      sink.addClause(-literals[i], -below);
      sink.addClause(literals[i], below, -rung);
      below = rung;
    }
  }
}
