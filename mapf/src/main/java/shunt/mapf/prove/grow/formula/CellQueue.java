package shunt.mapf.prove.grow.formula;

/** A set of cells that hands out its lowest or its highest. */
final class CellQueue {
  private long[] words = {};

  /** No word outside this range has a bit. */
  private int low = Integer.MAX_VALUE;

  private int high = -1;

  void fit(int cells) {
    if (words.length <= cells >> 6) {
      words = new long[(cells >> 5) + 1];
    }
  }

  void add(int cell) {
    int word = cell >> 6;
    words[word] |= 1L << cell;
    low = Math.min(low, word);
    high = Math.max(high, word);
  }

  /** Removes the lowest cell and returns it, or {@link Diagram#NO_CELL}. */
  int takeLowest() {
    for (; low <= high; low++) {
      long word = words[low];
      if (word != 0) {
        words[low] = word & (word - 1);
        return low << 6 | Long.numberOfTrailingZeros(word);
      }
    }
    clear();
    return Diagram.NO_CELL;
  }

  int takeHighest() {
    for (; low <= high; high--) {
      long word = words[high];
      if (word != 0) {
        int bit = 63 - Long.numberOfLeadingZeros(word);
        words[high] = word & ~(1L << bit);
        return high << 6 | bit;
      }
    }
    clear();
    return Diagram.NO_CELL;
  }

  void clear() {
    for (; low <= high; low++) {
      words[low] = 0;
    }
    low = Integer.MAX_VALUE;
    high = -1;
  }
}
