package shunt.mapf;

import java.lang.ref.SoftReference;

/**
 * Notices the heap's end before it is reached. The collector clears a soft reference in constant
 * use only as its last resort, and the freed bytes then let the run wind down.
 */
final class HeapReserve {
  private static final int BYTES = 2 << 20;

  /** Collectors cannot fill every space, so a heap counts as full with this part still free. */
  private static final int UNUSABLE_PARTS = 16;

  private SoftReference<byte[]> reserve = new SoftReference<>(null);
  private boolean taken;

  /** Takes the reserve on the first call, and must be called often to keep it in use. */
  boolean isHeapFull() {
    if (reserve.get() != null) {
      return false;
    }
    // Any thread's failed allocation clears the reserve, however much room the heap has left.
    if (taken && !hasRoom()) {
      // What filled the heap may be garbage by now.
      System.gc();
      if (!hasRoom()) {
        return true;
      }
    }
    reserve = new SoftReference<>(new byte[BYTES]);
    taken = true;
    return false;
  }

  private static boolean hasRoom() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return free > runtime.maxMemory() / UNUSABLE_PARTS + 4L * BYTES;
  }
}
