package shunt.mapf.problem;

/** An int for each vertex, 0 until set. Only the pages that were written to take memory. */
public final class VertexTable {
  private static final int PAGE_BITS = 8;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int[][] pages;

  public VertexTable(Topology topology) {
    pages = new int[(topology.vertexCount() >> PAGE_BITS) + 1][];
  }

  public int get(int vertex) {
    int[] page = pages[vertex >> PAGE_BITS];
    return page == null ? 0 : page[vertex & PAGE_MASK];
  }

  public void set(int vertex, int value) {
    if (pages[vertex >> PAGE_BITS] == null) {
      pages[vertex >> PAGE_BITS] = new int[PAGE_MASK + 1];
    }
    pages[vertex >> PAGE_BITS][vertex & PAGE_MASK] = value;
  }

  long bytes() {
    long bytes = 8L * pages.length;
    for (int[] page : pages) {
      bytes += page == null ? 0 : 16 + 4L * page.length;
    }
    return bytes;
  }

  /** Moves the first {@code count} values, which must fit, into an array, and frees the pages. */
  char[] drainToChars(int count) {
    char[] values = new char[count];
    for (int p = 0; p < pages.length; p++) {
      int[] page = pages[p];
      int first = p << PAGE_BITS;
      for (int i = 0; page != null && i < Math.min(page.length, count - first); i++) {
        values[first + i] = (char) page[i];
      }
      pages[p] = null;
    }
    return values;
  }
}
