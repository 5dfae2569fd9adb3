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
}
