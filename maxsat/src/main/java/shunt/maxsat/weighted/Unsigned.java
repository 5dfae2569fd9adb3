package shunt.maxsat.weighted;

/** Order on weights and costs, which fill all 64 bits of a long and so have no sign. */
public final class Unsigned {
  /** 2^64 - 1, which is above every sum of weights. */
  public static final long INFINITE = -1;

  private Unsigned() {}

  public static boolean less(long first, long second) {
    return Long.compareUnsigned(first, second) < 0;
  }

  public static long min(long first, long second) {
    return less(first, second) ? first : second;
  }

  /** Returns whether the sum stays below {@link #INFINITE}. */
  public static boolean mayAdd(long first, long second) {
    return less(second, INFINITE - first);
  }
}
