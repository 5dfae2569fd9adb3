package shunt.mapf.route;

import java.util.Arrays;

/** A priority queue of ints with small keys of at least 0. Among equals the latest leaves first. */
public final class BucketQueue {
  /** What {@link #poll} returns when nothing is left. */
  public static final int EMPTY = -1;

  /** Each key's latest entry, or 0. An entry is an item and the entry before it. */
  private int[] heads = new int[256];

  private int[] entries = new int[256];
  private int size = 2;
  private int least = Integer.MAX_VALUE;
  private int most = -1;

  public void add(int key, int item) {
    if (key >= heads.length || size == entries.length) {
      grow(key);
    }
    entries[size] = item;
    entries[size + 1] = heads[key];
    heads[key] = size;
    size += 2;
    least = Math.min(least, key);
    most = Math.max(most, key);
  }

  private void grow(int key) {
    if (key >= heads.length) {
      heads = Arrays.copyOf(heads, 2 * key);
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
  }

  /** Removes and returns an item of the least key, or {@link #EMPTY}. */
  public int poll() {
    for (int key = least; key <= most; key++) {
      int entry = heads[key];
      if (entry != 0) {
        least = key;
        heads[key] = entries[entry + 1];
        return entries[entry];
      }
    }
    return EMPTY;
  }

  /** Returns the key of the item just polled, as long as nothing has been added since. */
  public int polledKey() {
    return least;
  }

  public void clear() {
    if (least <= most) {
      Arrays.fill(heads, least, most + 1, 0);
    }
    size = 2;
    least = Integer.MAX_VALUE;
    most = -1;
  }
}
