package shunt.mapf.prove.paper.amo;

import shunt.sat.ClauseSink;

/** The sequential counter: a literal is false if the chain has seen a true one before it. */
final class Sequential implements AtMostOneEncoder {
  @Override
  public void write(ClauseSink sink, int[] literals) {
    int seen = sink.newVariable();
    sink.addClause(-literals[0], seen);
    for (int i = 1; i < literals.length; i++) {
      sink.addClause(-seen, -literals[i]);
      if (i + 1 < literals.length) {
        int next = sink.newVariable();
        sink.addClause(-seen, next);
        sink.addClause(-literals[i], next);
        seen = next;
      }
    }
  }
}
