package shunt.mapf.io;

/** What to tell someone whose Java heap is full. */
public final class HeapAdvice {
  private HeapAdvice() {}

  /** Returns one line that names the heap's size and how to get four times as much. */
  public static String text() {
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
