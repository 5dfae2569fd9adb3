package shunt.mapf.certificate.sum;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;

/** The part of a walk's bill that depends only on the time at which it ends. */
final class Endings {
  private final long unit;

  /** The times at which the bill does not simply rise by a unit. The first is -1. */
  private final long[] times;

  /** The bill at each of those times, and the least at that or any later time. */
  private final long[] bills;

  private final long[] least;

  /** The bill at time T is the base, plus T units, less the savings up to and including T. */
  Endings(long base, long unit, NavigableMap<Long, Long> savings) {
    this.unit = unit;
    times = new long[savings.size() + 1];
    bills = new long[times.length];
    times[0] = -1;
    bills[0] = base - unit;
    int i = 0;
    for (Map.Entry<Long, Long> saving : savings.entrySet()) {
      times[i + 1] = saving.getKey();
      bills[i + 1] = Math.subtractExact(after(i, saving.getKey()), saving.getValue());
      i++;
    }
    least = bills.clone();
    for (; i > 0; i--) {
      least[i - 1] = Math.min(least[i - 1], least[i]);
    }
  }

  long at(long time) {
    return after(lastUpTo(time), time);
  }

  /** Returns the least bill at this time or later. */
  long from(long time) {
    int i = lastUpTo(time);
    return i + 1 < times.length ? Math.min(after(i, time), least[i + 1]) : after(i, time);
  }

  private int lastUpTo(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }

  private long after(int i, long time) {
    return Math.addExact(bills[i], Math.multiplyExact(unit, time - times[i]));
  }
}
