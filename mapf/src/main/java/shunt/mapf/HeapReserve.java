package shunt.mapf;

import java.lang.ref.SoftReference;
import shunt.mapf.io.HeapAdvice;

/**
 * Notices the heap's end before it is reached. The collector clears a soft reference in constant
 * use only as its last resort, and the freed bytes then let the run wind down.
 */
final class HeapReserve {
  private static final int BYTES = 2 << 20;

  private final SoftReference<byte[]> reserve = new SoftReference<>(new byte[BYTES]);

  boolean isGone() {
    return reserve.get() == null;
  }

  static String advice() {
    return HeapAdvice.text();
  }
}
