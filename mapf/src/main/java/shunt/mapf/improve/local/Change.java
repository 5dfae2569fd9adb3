package shunt.mapf.improve.local;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * New paths for a few agents, the same as their old ones up to {@code time}. Changes form a chain,
 * and searches on several threads hold the same plan by applying the same chain.
 */
final class Change {
  private static final int GONE = -1;

  final int[] agents;
  final int[][] paths;
  final int time;
  private final AtomicReference<@Nullable Change> next = new AtomicReference<>();

  Change(int[] agents, int[][] paths, int time) {
    this.agents = agents;
    this.paths = paths;
    this.time = time;
  }

  @Nullable Change next() {
    return next.get();
  }

  /** Appends a change to the chain if this one is still its end. */
  boolean append(Change change) {
    return next.compareAndSet(null, change);
  }

  /** Returns whether two changes that were each made without the other cannot both be applied. */
  boolean clashesWith(Change other, Problem problem) {
    for (int i = 0; i < agents.length; i++) {
      for (int j = 0; j < other.agents.length; j++) {
        if (agents[i] == other.agents[j] || collide(paths[i], other.paths[j], problem)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean collide(int[] one, int[] other, Problem problem) {
    boolean follow = problem.rule() == ConflictRule.FOLLOW;
    int end =
        problem.vanishes()
            ? Math.min(one.length, other.length)
            : Math.max(one.length, other.length);
    for (int t = 1; t <= end; t++) {
      int here = at(one, t, problem);
      int there = at(other, t, problem);
      boolean enters = here == at(other, t - 1, problem);
      boolean isEntered = there == at(one, t - 1, problem);
      if ((here == there && here != GONE) || (follow ? enters || isEntered : enters && isEntered)) {
        return true;
      }
    }
    return false;
  }

  private static int at(int[] path, int time, Problem problem) {
    return time < path.length ? path[time] : problem.vanishes() ? GONE : path[path.length - 1];
  }
}
