package shunt.maxsat.cardinality;

/** A limit on how many of some literals are true. It can only fall. */
public interface UpperBound {
  /**
   * Allows at most {@code count} true literals from now on. A negative count leaves no model; one
   * that is no lower than an earlier count changes nothing.
   */
  void atMost(int count);
}
