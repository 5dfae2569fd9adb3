package shunt.mapf.prove.paper.amo;

import shunt.sat.ClauseSink;

/** No two literals are both true. */
final class Pairwise implements AtMostOneEncoder {
  @Override
  public void write(ClauseSink sink, int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = i + 1; j < literals.length; j++) {
        sink.addClause(-literals[i], -literals[j]);
      }
    }
  }
}
