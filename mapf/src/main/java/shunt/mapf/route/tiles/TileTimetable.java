package shunt.mapf.route.tiles;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Timetable;

/**
 * A timetable for grids. A route is a {@link Wave} out to the goal and a random walk back, which in
 * a crowd is many times faster than a search over safe intervals.
 */
public final class TileTimetable implements Timetable {
  private static final long MOST_BYTES = 192L << 20;

  /** A choice beside the four directions. */
  private static final int WAIT = 4;

  private final Problem problem;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final Tiling tiling;
  private final Occupancy occupancy;
  private final Wave wave;

  private TileTimetable(
      Problem problem, Tiling tiling, int horizon, SplittableRandom random, LongConsumer work) {
    this.problem = problem;
    this.tiling = tiling;
    this.random = random;
    this.work = work;
    occupancy = new Occupancy(problem, tiling, horizon);
    wave = new Wave(tiling, occupancy);
  }

  /**
   * Returns a timetable of these paths, unless the graph is no grid or the tables would be too
   * large. No path, now or later, may cost more than {@code maxCost}.
   */
  public static Optional<Timetable> of(
      Problem problem, int[][] paths, int maxCost, SplittableRandom random, LongConsumer work) {
    if (!(problem.topology().graph() instanceof Grid grid)) {
      return Optional.empty();
    }
    Tiling tiling = new Tiling(problem, grid, work);
    int horizon = maxCost + 1;
    if (Occupancy.bytes(tiling, horizon) > MOST_BYTES) {
      return Optional.empty();
    }
    TileTimetable timetable = new TileTimetable(problem, tiling, horizon, random, work);
    for (int agent = 0; agent < paths.length; agent++) {
      timetable.occupancy.flip(tiling.cell(paths[agent][0]), 0);
      timetable.put(agent, paths[agent], 0);
    }
    return Optional.of(timetable);
  }

  @Override
  public void lift(int[] path, int time) {
    occupancy.flip(path, time);
    work.accept(2 + Math.max(0, path.length - time) / 3 + (occupancy.horizon - time) / 16);
  }

  @Override
  public void put(int agent, int[] path, int time) {
    lift(path, time);
  }

  @Override
  public int @Nullable [] reroute(int agent, int[] old, int time, int maxCost) {
    int start = tiling.cell(old[Math.min(time, old.length - 1)]);
    int goal = tiling.cell(problem.goal(agent));
    int earliest = problem.vanishes() ? time : occupancy.freeFrom(goal, time);
    work.accept(5 + (occupancy.horizon - earliest) / 16);
    if (earliest == time && (start == goal || time >= old.length)) {
      return endedBy(old, time, maxCost);
    }
    if (Math.max(earliest, time + 1) > maxCost) {
      return null;
    }
    // The agent's own cell would otherwise keep it from waiting under the follow rule.
    occupancy.flip(start, time);
    wave.begin(start, time);
    int now = time;
    int soonest = Math.max(earliest, time + problem.toGoal(agent).of(tiling.vertex(start)));
    boolean arrived = false;
    while (!arrived && now < maxCost && wave.advance(agent, now + 1, maxCost - now - 1)) {
      now++;
      arrived = now >= soonest && (wave.reached(goal >> 6, now) >>> goal & 1) != 0;
    }
    occupancy.flip(start, time);
    work.accept(2L * wave.size(now) + (now - time) * (arrived ? 10L : 3L));
    if (!arrived) {
      return null;
    }
    int[] path = Arrays.copyOf(old, now + 1);
    Arrays.fill(path, Math.min(old.length, time + 1), time + 1, tiling.vertex(start));
    for (int t = now, cell = goal; t > time; t--) {
      path[t] = tiling.vertex(cell);
      cell = stepBack(cell, t, problem.toGoal(agent));
    }
    return path;
  }

  /** Returns the path of an agent that is home at {@code time} and need not move again. */
  private static int @Nullable [] endedBy(int[] old, int time, int maxCost) {
    int cost = Math.min(time, old.length - 1);
    while (cost > 0 && old[cost - 1] == old[cost]) {
      cost--;
    }
    return cost > maxCost ? null : Arrays.copyOf(old, cost + 1);
  }

  /**
   * Draws a cell that the agent can have come from. Waits and steps that near the goal are
   * favoured, as a path that wanders is in more agents' way.
   */
  private int stepBack(int cell, int time, Distances toGoal) {
    long near = wave.reached(cell >> 6, time - 1);
    long noise = random.nextLong();
    int best = Integer.MAX_VALUE;
    int chosen = cell;
    for (int direction = 0; direction <= WAIT; direction++, noise >>= 3) {
      int before = direction == WAIT ? cell : tiling.neighbor(cell, direction);
      long reached = before >> 6 == cell >> 6 ? near : wave.reached(before >> 6, time - 1);
      if ((reached >>> before & 1) != 0
          && (direction == WAIT || !occupancy.isEntered(before, time, direction ^ 1))) {
        int rank = (direction == WAIT ? -1 : 0) - toGoal.of(tiling.vertex(before));
        int score = 4 * rank + (int) (noise & 7);
        if (score < best) {
          best = score;
          chosen = before;
        }
      }
    }
    return chosen;
  }
}
