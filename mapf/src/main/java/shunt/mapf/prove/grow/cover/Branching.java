package shunt.mapf.prove.grow.cover;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the question that splits a region in two: does an agent reach this level? The best one
 * raises the bound with either answer. At each split, a few of the most promising that have not
 * been tried lately are tried out, and the others are judged by what they gained before.
 */
final class Branching {
  private static final int TRIES = 2;
  private static final int ROUNDS = 15;

  /** A level is tried again after so many splits for each try that it has had. */
  private static final int SPLITS_PER_TRY = 200;

  /** Trying does not pay with fewer cores, or while the limit is far above the bound. */
  private static final int LEAST_CORES = 12;

  private static final long MOST_ROOM = 64L * Relaxation.UNIT;

  /** Only levels with this share of the best {@link Promise} are considered. */
  private static final double LEAST_SHARE = 0.05;

  /** Lets one answer count for something when the other gains nothing. */
  private static final double LEAST_GAIN = Relaxation.UNIT / 40.0;

  /** A level's gains so far, each divided by how far its answer moved the level's popularity. */
  private static final class History {
    double below;
    double reached;
    int tries;
    long nextTry;
  }

  private final Shrinker shrinker;
  private final Relaxation relaxation;
  private final LongConsumer work;

  /** By an agent's name and a delay. */
  private final Long2ObjectOpenHashMap<History> histories = new Long2ObjectOpenHashMap<>();

  private long splits;

  Branching(Shrinker shrinker, Relaxation relaxation, LongConsumer work) {
    this.shrinker = shrinker;
    this.relaxation = relaxation;
    this.work = work;
  }

  /** Returns a level of a shrunk region whose bound lies {@code room} units below the limit. */
  int choose(Region region, long limit, long room) {
    splits++;
    double[] promises = Promise.of(region);
    int best = 0;
    for (int level = 0; level < promises.length; level++) {
      best = promises[level] > promises[best] ? level : best;
    }
    if (region.coreCount() < LEAST_CORES || room > MOST_ROOM) {
      return best;
    }
    work.accept(2L * promises.length);
    double least = promises[best] * LEAST_SHARE;
    for (int i = 0; i < TRIES; i++) {
      int level = due(region, promises, least);
      if (level >= 0 && tryOut(region, level, limit, room)) {
        return level;
      }
    }
    double bestScore = 0;
    for (int level = 0; level < promises.length; level++) {
      History history = promises[level] < least ? null : historyOf(region, level);
      if (history != null) {
        double popularity = popularity(region, level);
        double below = Math.min((double) room, history.below / history.tries * popularity);
        double reached =
            Math.min((double) room, history.reached / history.tries * (1 - popularity));
        double score = (below + LEAST_GAIN) * (reached + LEAST_GAIN) * Math.sqrt(promises[level]);
        best = score > bestScore ? level : best;
        bestScore = Math.max(bestScore, score);
      }
    }
    return best;
  }

  /** Returns the most promising level that is due for a try, or -1. */
  private int due(Region region, double[] promises, double least) {
    int best = -1;
    for (int level = 0; level < promises.length; level++) {
      if (promises[level] > (best < 0 ? least : promises[best])) {
        History history = historyOf(region, level);
        best = (history == null || history.nextTry <= splits) ? level : best;
      }
    }
    return best;
  }

  /** Notes what each answer gains, and returns whether both pass the limit. */
  private boolean tryOut(Region region, int level, long limit, long room) {
    Region side = new Region(region);
    side.high[region.owners[level]] = level - 1;
    long below = room - roomLeft(side, limit);
    side = new Region(region);
    side.low[region.owners[level]] = level;
    long reached = room - roomLeft(side, limit);
    History history = historyOf(region, level);
    if (history == null) {
      history = new History();
      histories.put(key(region, level), history);
    }
    history.below += Math.max(0, below) / popularity(region, level);
    history.reached += Math.max(0, reached) / (1 - popularity(region, level));
    history.tries++;
    history.nextTry = splits + (long) SPLITS_PER_TRY * history.tries;
    return Math.min(below, reached) > room;
  }

  /** Returns how far a short ascent leaves the bound below the limit, or -1 if it passes it. */
  private long roomLeft(Region side, long limit) {
    work.accept(side.members.length + side.delays.length + 20L);
    Answer settled = new Answer();
    Region shrunk = shrinker.shrink(side, settled, Notes.NONE);
    if (shrunk == null) {
      return -1;
    }
    long spare = (limit - settled.total() - shrunk.totalOfLows()) * Relaxation.UNIT;
    return Math.max(-1, spare - relaxation.ascend(shrunk, spare, Relaxation.UNIT, ROUNDS));
  }

  /** A popularity is only an estimate, so it is kept away from 0 and 1. */
  private static double popularity(Region region, int level) {
    return Math.min(0.9, Math.max(0.1, region.popularity[level]));
  }

  private @Nullable History historyOf(Region region, int level) {
    return histories.get(key(region, level));
  }

  private static long key(Region region, int level) {
    return (long) region.agentNames[region.owners[level]] << 32 | region.delays[level];
  }
}
