package shunt.mapf.prove.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What each step costs at each time: the posted prices of the spots that it takes up. The steps of
 * neighbouring vertices share a page, and only pages with a price take memory.
 */
final class Tolls {
  static final int PAGE_BITS = 6;

  /** A step takes up two spots, whose prices must fit a char together. */
  static final int HIGHEST_PRICE = Character.MAX_VALUE / 2;

  private static final long MOST_BYTES = 128L << 20;

  final Steps steps;
  private final char[] freePage;
  private final char[][] freeRow;
  private final List<char[][]> rows = new ArrayList<>();
  private long bytes;

  Tolls(Steps steps) {
    this.steps = steps;
    freeRow = new char[(steps.vertexCount() >> PAGE_BITS) + 1][];
    int longest = 0;
    for (int page = 0; page < freeRow.length; page++) {
      longest = Math.max(longest, length(page));
    }
    freePage = new char[longest];
    Arrays.fill(freeRow, freePage);
  }

  private int length(int page) {
    return steps.first[Math.min(steps.vertexCount(), (page + 1) << PAGE_BITS)] - firstStep(page);
  }

  /** Returns the step at the start of a page. */
  int firstStep(int page) {
    return steps.first[page << PAGE_BITS];
  }

  /** Returns the pages of the steps that end at a time, however late. */
  char[][] endingAt(int time) {
    return time < rows.size() ? rows.get(time) : freeRow;
  }

  int of(int step, int time) {
    int page = steps.tail(step) >> PAGE_BITS;
    return endingAt(time)[page][step - firstStep(page)];
  }

  /** Returns whether a spot that is free now may get a price. */
  boolean hasRoom() {
    return bytes < MOST_BYTES;
  }

  void add(int spot, int time, int amount) {
    while (rows.size() <= time) {
      rows.add(freeRow);
    }
    if (rows.get(time) == freeRow) {
      rows.set(time, freeRow.clone());
      bytes += (long) Integer.BYTES * freeRow.length;
    }
    char[][] row = rows.get(time);
    for (int i = steps.firstUser(spot); i < steps.firstUser(spot + 1); i++) {
      int step = steps.user(i);
      int page = steps.tail(step) >> PAGE_BITS;
      if (row[page] == freePage) {
        row[page] = new char[length(page)];
        bytes += (long) Character.BYTES * length(page);
      }
      int index = step - firstStep(page);
      row[page][index] = (char) (row[page][index] + amount);
    }
  }
}
