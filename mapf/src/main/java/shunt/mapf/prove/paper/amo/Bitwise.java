package shunt.mapf.prove.paper.amo;

import shunt.sat.ClauseSink;

/** A true literal writes its index into shared bits, on which any two indices disagree. */
final class Bitwise implements AtMostOneEncoder {
  @Override
  public void write(ClauseSink sink, int[] literals) {
    for (int mask = 1; mask < literals.length; mask <<= 1) {
      int bit = sink.newVariable();
      for (int i = 0; i < literals.length; i++) {
        sink.addClause(-literals[i], (i & mask) != 0 ? bit : -bit);
      }
    }
  }
}
