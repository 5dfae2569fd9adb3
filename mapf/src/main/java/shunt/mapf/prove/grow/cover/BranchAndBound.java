package shunt.mapf.prove.grow.cover;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Depth-first search for the cheapest delays of a region. It learns how to split as it goes. */
final class BranchAndBound {
  private static final int ROUNDS = 25;
  private static final int ROUNDS_AFTER_NARROWING = 15;

  private final Shrinker shrinker;
  private final Relaxation relaxation;
  private final LongConsumer work;
  private final Branching branching;

  BranchAndBound(Shrinker shrinker, Relaxation relaxation, LongConsumer work) {
    this.shrinker = shrinker;
    this.relaxation = relaxation;
    this.work = work;
    branching = new Branching(shrinker, relaxation, work);
  }

  /**
   * Returns the delays of least total, or null if that exceeds the limit. The notes then show that
   * no total is below the one returned, or within the limit. Only the region's ranges change.
   */
  @Nullable Answer cheapest(Region start, long limit, Notes notes) {
    Answer best = null;
    Answer settled = new Answer();
    long most = limit;
    int rounds = ROUNDS;
    for (Region region = start; region != null; ) {
      work.accept(region.members.length + region.delays.length + 20L);
      region = shrinker.shrink(region, settled, notes);
      if (region == null || settled.total() + region.totalOfLows() > most) {
        break;
      }
      if (region.coreCount() == 0) {
        return settled;
      }
      long spare = (most - settled.total() - region.totalOfLows()) * Relaxation.UNIT;
      long room = spare - relaxation.ascend(region, spare, Relaxation.UNIT, rounds);
      if (room < 0) {
        notes.prices(region, 0);
        break;
      }
      if (relaxation.dropDearLevels(region, spare)) {
        notes.prices(region, room);
        rounds = ROUNDS_AFTER_NARROWING;
        continue;
      }
      rounds = ROUNDS;
      List<Region> parts = shrinker.parts(region);
      if (parts.size() > 1) {
        region = settleAllButLast(parts, most, settled, notes);
        continue;
      }
      Answer found = split(region, most - settled.total(), room, notes);
      if (found != null) {
        found.addAll(settled);
        best = found;
        most = found.total() - 1;
      }
    }
    return best;
  }

  /** Searches where an agent stays below some level, and leaves the region with the rest. */
  private @Nullable Answer split(Region region, long limit, long room, Notes notes) {
    int level = branching.choose(region, limit, room);
    Region below = new Region(region);
    below.high[region.owners[level]] = level - 1;
    Notes proof = notes.nested();
    Answer found = cheapest(below, limit, proof);
    notes.split(region, level, proof);
    region.low[region.owners[level]] = level;
    return found;
  }

  /** Returns the last part with the others at their optima; null if they leave it too little. */
  private @Nullable Region settleAllButLast(
      List<Region> parts, long most, Answer settled, Notes notes) {
    long[] bounds = new long[parts.size()];
    long reserved = 0;
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = parts.get(i).totalOfLows() + pricedDelay(parts.get(i));
      reserved += bounds[i];
    }
    for (int i = 0; i + 1 < bounds.length; i++) {
      reserved -= bounds[i];
      long limit = most - settled.total() - reserved;
      Notes proof = notes.nested();
      Answer found = cheapest(parts.get(i), limit, proof);
      notes.part(parts.get(i), found == null ? limit + 1 : found.total(), proof);
      if (found == null) {
        for (int later = i + 1; later < bounds.length; later++) {
          Notes prices = notes.nested();
          prices.prices(parts.get(later), 0);
          notes.part(parts.get(later), bounds[later], prices);
        }
        return null;
      }
      settled.addAll(found);
    }
    return parts.get(parts.size() - 1);
  }

  private long pricedDelay(Region part) {
    return Math.max(0, Relaxation.roundUp(relaxation.evaluate(part)));
  }
}
