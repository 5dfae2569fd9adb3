package shunt.sat.store;

import java.util.Arrays;

/**
 * Many growable int lists in one pool, so that millions of them cost the collector nothing. List i
 * is {@code data[start(i)..end(i))}. Adding to any list may move that list and replace {@link
 * #data}; no other list moves.
 */
public final class IntLists {
  private static final int EMPTY = 1;

  /** A block is its limit followed by a power of two of slots. Slot 0 is the empty block's. */
  public int[] data = new int[256];

  private int used = EMPTY;
  private int[] bounds = new int[0];

  /** Abandoned blocks by the logarithm of their capacity, chained through their first slot. */
  private final int[] freeBlocks = new int[32];

  private final int firstCapacity;

  public IntLists(int firstCapacity) {
    this.firstCapacity = firstCapacity;
    data[0] = EMPTY;
  }

  public void resize(int lists) {
    int old = bounds.length;
    bounds = Arrays.copyOf(bounds, 2 * lists);
    Arrays.fill(bounds, old, bounds.length, EMPTY);
  }

  public int count() {
    return bounds.length / 2;
  }

  public int start(int list) {
    return bounds[2 * list];
  }

  public int end(int list) {
    return bounds[2 * list + 1];
  }

  public void truncate(int list, int end) {
    bounds[2 * list + 1] = end;
  }

  public void add(int list, int value) {
    int end = endWithRoom(list);
    data[end] = value;
    bounds[2 * list + 1] = end + 1;
  }

  /** Adds to a list that holds only pairs. */
  public void addPair(int list, int first, int second) {
    int end = endWithRoom(list);
    data[end] = first;
    data[end + 1] = second;
    bounds[2 * list + 1] = end + 2;
  }

  private int endWithRoom(int list) {
    int end = end(list);
    return end < data[start(list) - 1] ? end : moveToLargerBlock(list);
  }

  private int moveToLargerBlock(int list) {
    int start = start(list);
    int size = end(list) - start;
    int block = allocate(Math.max(firstCapacity, 2 * size));
    if (size > 0) {
      System.arraycopy(data, start, data, block, size);
      int sizeClass = Integer.numberOfTrailingZeros(size);
      data[start] = freeBlocks[sizeClass];
      freeBlocks[sizeClass] = start;
    }
    bounds[2 * list] = block;
    return block + size;
  }

  private int allocate(int capacity) {
    int sizeClass = Integer.numberOfTrailingZeros(capacity);
    int block = freeBlocks[sizeClass];
    if (block != 0) {
      freeBlocks[sizeClass] = data[block];
      return block;
    }
    data = Capacity.ensure(data, used + 1L + capacity);
    block = used + 1;
    used = block + capacity;
    data[block - 1] = used;
    return block;
  }
}
