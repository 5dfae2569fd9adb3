package shunt.mapf.prove.paper.amo;

import shunt.mapf.AtMostOne;
import shunt.maxsat.BoundEncoding;
import shunt.sat.ClauseSink;

/** Writes at-most-one constraints, as part of the sink's current family. */
public interface AtMostOneEncoder {
  /** Allows at most one of two or more literals to be true. */
  void write(ClauseSink sink, int[] literals);

  /** Returns the encoder that an option names. */
  static AtMostOneEncoder of(AtMostOne choice) {
    return switch (choice) {
      case NATIVE -> ClauseSink::addAtMostOne;
      case PAIRWISE -> new Pairwise();
      case SEQUENTIAL -> new Sequential();
      case BITWISE -> new Bitwise();
      case LADDER -> new Ladder();
      case TOTALIZER -> new Counted(BoundEncoding.TOTALIZER);
      case NETWORK -> new Counted(BoundEncoding.NETWORK);
    };
  }
}
