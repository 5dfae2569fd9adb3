package shunt.sat.store;

import java.util.Arrays;

/** Growth of the engine's pools. */
public final class Capacity {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  private Capacity() {}

  /** Returns the array if it holds {@code needed} ints, or else a longer copy. */
  public static int[] ensure(int[] array, long needed) {
    if (needed <= array.length) {
      return array;
    }
    if (needed > LARGEST_ARRAY) {
      throw new OutOfMemoryError("the formula outgrew the largest Java array");
    }
    long length = Math.max(needed, array.length + (long) (array.length >> 1));
    return Arrays.copyOf(array, (int) Math.min(length, LARGEST_ARRAY));
  }
}
