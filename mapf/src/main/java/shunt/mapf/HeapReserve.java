package shunt.mapf;

import java.lang.ref.SoftReference;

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
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String larger = "-Xmx" + Math.max(1, (4 * megabytes + 1023) / 1024) + "g";
    return "out of memory: the Java heap of "
        + megabytes
        + " MB is full; give it more with java "
        + larger
        + ", or SHUNT_JAVA_OPTS="
        + larger
        + " for the shunt command";
  }
}
