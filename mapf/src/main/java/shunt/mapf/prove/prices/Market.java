package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.prices.PriceBound.Cell;
import shunt.mapf.prove.prices.PriceBound.Crossing;
import shunt.mapf.prove.prices.PriceBound.PricedCore;

/**
 * The limits that the agents share, each with a price that follows its load. A limit is a spot at a
 * time, which holds one agent, or a core, of whose members all but one may be punctual.
 *
 * <p>A limit's price is its anchor plus its stiffness times its load beyond capacity, or 0 if that
 * is negative. These are floating-point guesses. A bound rests only on the integer <em>posted</em>
 * prices, and holds whatever they are.
 */
final class Market {
  /** The posted price of one step of time. */
  static final int SCALE = 1024;

  /** A limit that is always free, to fill the place of a spot that a step does not take up. */
  static final int NOTHING = 0;

  private static final int HIGHEST_CORE_PRICE = 1 << 28;
  private static final long UNUSED = -1;
  private static final long FIRST_CORE = -2;

  /** Keeps a certificate of the prices within a few megabytes. */
  private static final int MOST_PRICED_SPOTS = 250_000;

  private final Long2IntOpenHashMap bySpot = new Long2IntOpenHashMap();
  private final IntArrayList unused = new IntArrayList();
  private final @Nullable Tolls tolls;
  private final Stiffness stiffness;
  private final List<Core> cores = new ArrayList<>();

  /** The time in the upper half and the spot in the lower, or {@link #UNUSED}; cores count down. */
  private long[] keys = {UNUSED};

  /** For each limit, its price before the cut at 0 and then its stiffness. */
  private double[] lines = {-1, 0};

  private double[] anchors = {0};
  private int[] posted = {0};
  private int[] holders = {0};
  private int count = 1;

  private int pricedSpots;

  /** Without tolls, only cores can be limits. */
  Market(@Nullable Tolls tolls, Stiffness stiffness) {
    this.stiffness = stiffness;
    this.tolls = tolls;
  }

  /** Returns the least whole cost that a bound in posted prices allows. */
  static long inSteps(long scaled) {
    return Math.floorDiv(scaled + SCALE - 1, SCALE);
  }

  int count() {
    return count;
  }

  /** Returns the limit of a spot at a time, or {@link #NOTHING} if it has none yet. */
  int find(int spot, int time) {
    return bySpot.get((long) time << 32 | spot);
  }

  int addSpot(int spot, int time) {
    long key = (long) time << 32 | spot;
    int limit = add(key, 1);
    bySpot.put(key, limit);
    return limit;
  }

  int addCore(Core core) {
    cores.add(core);
    return add(FIRST_CORE - (cores.size() - 1), core.size() - 1);
  }

  private int add(long key, int capacity) {
    int limit = unused.isEmpty() ? count++ : unused.popInt();
    if (limit == keys.length) {
      keys = Arrays.copyOf(keys, 2 * limit);
      lines = Arrays.copyOf(lines, 4 * limit);
      anchors = Arrays.copyOf(anchors, 2 * limit);
      posted = Arrays.copyOf(posted, 2 * limit);
      holders = Arrays.copyOf(holders, 2 * limit);
    }
    keys[limit] = key;
    anchor(limit, 0, -capacity);
    return limit;
  }

  private void anchor(int limit, double price, double excess) {
    double slope = isSpot(limit) ? stiffness.ofSpot(price) : stiffness.ofCore(price);
    anchors[limit] = price;
    lines[2 * limit] = price + slope * excess;
    lines[2 * limit + 1] = slope;
  }

  /** Counts the references to a spot's limit. With none and no price it is forgotten. */
  void hold(int limit, int change) {
    holders[limit] += change;
  }

  int holders(int limit) {
    return limit == NOTHING ? 0 : holders[limit];
  }

  /** Moves a limit's anchor, and with it the price, at the same load. */
  void nudge(int limit, double change) {
    anchor(limit, Math.max(0, anchors[limit] + change), excess(limit));
  }

  private double excess(int limit) {
    return (level(limit) - anchors[limit]) / slope(limit);
  }

  double price(int limit) {
    double level = level(limit);
    return 0.5 * (level + Math.abs(level));
  }

  /** Returns the price before the cut at 0. */
  double level(int limit) {
    return lines[2 * limit];
  }

  double slope(int limit) {
    return lines[2 * limit + 1];
  }

  void load(int limit, double amount) {
    lines[2 * limit] += amount * lines[2 * limit + 1];
  }

  /** Anchors every limit at its price, so that one that stays overloaded gets dearer still. */
  void moveAnchors() {
    for (int limit = 1; limit < count; limit++) {
      if (keys[limit] == UNUSED) {
        continue;
      }
      if (holders[limit] == 0 && posted[limit] == 0 && level(limit) <= 0 && isSpot(limit)) {
        bySpot.remove(keys[limit]);
        keys[limit] = UNUSED;
        unused.add(limit);
      } else {
        anchor(limit, price(limit), excess(limit));
      }
    }
  }

  void postAll() {
    for (int limit = 1; limit < count; limit++) {
      post(limit);
    }
  }

  /** Posts a limit's price, rounded. A spot stays free once memory or a certificate is full. */
  void post(int limit) {
    int price = (int) (price(limit) * SCALE + 0.5);
    int old = posted[limit];
    if (price == old) {
      return;
    }
    if (!isSpot(limit)) {
      posted[limit] = Math.min(price, HIGHEST_CORE_PRICE);
    } else if (tolls != null && (old > 0 || (tolls.hasRoom() && pricedSpots < MOST_PRICED_SPOTS))) {
      posted[limit] = Math.min(price, Tolls.HIGHEST_PRICE);
      tolls.add(spot(limit), time(limit), posted[limit] - old);
      pricedSpots += Integer.signum(price) - Integer.signum(old);
    }
  }

  int posted(int limit) {
    return posted[limit];
  }

  /** Returns what all limits take in when they are full: the most that a plan's agents pay. */
  long revenue() {
    long sum = 0;
    for (int limit = 1; limit < count; limit++) {
      if (posted[limit] > 0) {
        sum += posted[limit] * (isSpot(limit) ? 1L : core(limit).size() - 1L);
      }
    }
    return sum;
  }

  /** Returns a copy of the posted prices. */
  PriceBound evidence() {
    List<Cell> cells = new ArrayList<>();
    List<Crossing> crossings = new ArrayList<>();
    List<PricedCore> pricedCores = new ArrayList<>();
    for (int limit = 1; limit < count; limit++) {
      if (posted[limit] == 0) {
        continue;
      }
      if (tolls == null || !isSpot(limit)) {
        pricedCores.add(new PricedCore(core(limit), posted[limit]));
      } else if (tolls.steps.isVertex(spot(limit))) {
        cells.add(new Cell(spot(limit), time(limit), posted[limit]));
      } else {
        Steps steps = tolls.steps;
        int step = steps.upward(spot(limit));
        crossings.add(
            new Crossing(steps.tail(step), steps.heads[step], time(limit), posted[limit]));
      }
    }
    return new PriceBound(SCALE, cells, crossings, pricedCores);
  }

  private boolean isSpot(int limit) {
    return keys[limit] >= 0;
  }

  private Core core(int limit) {
    return cores.get((int) (FIRST_CORE - keys[limit]));
  }

  private int spot(int limit) {
    return (int) keys[limit];
  }

  private int time(int limit) {
    return (int) (keys[limit] >> 32);
  }
}
