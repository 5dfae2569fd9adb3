package shunt.maxsat.cardinality;

import shunt.maxsat.BoundEncoding;
import shunt.sat.ClauseSink;

/** A limit on how many of some literals are true. It can only fall. */
public interface UpperBound {
  /**
   * Allows at most {@code count} true literals from now on. A negative count leaves no model; one
   * that is no lower than an earlier count changes nothing.
   */
  void atMost(int count);

  /** Returns a bound on the true ones among the literals. It writes nothing until it is set. */
  static UpperBound of(BoundEncoding encoding, ClauseSink sink, int... literals) {
    return new FallingBound(encoding, sink, literals.clone());
  }
}
