package shunt.mapf.route;

import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;

/** A timetable for any graph, on safe intervals. It lifts whole paths whatever the time. */
public final class IntervalTimetable implements Timetable {
  private static final int WORK_PER_STEP = 3;

  private final Reservations reservations;
  private final Router router;
  private final LongConsumer work;

  public IntervalTimetable(
      Problem problem, int[][] paths, SplittableRandom random, LongConsumer work) {
    this.work = work;
    reservations = new Reservations(problem);
    router = new Router(problem, reservations, random, work);
    for (int agent = 0; agent < paths.length; agent++) {
      put(agent, paths[agent], 0);
    }
  }

  @Override
  public void lift(int[] path, int time) {
    reservations.remove(path);
    work.accept((long) WORK_PER_STEP * path.length);
  }

  @Override
  public void put(int agent, int[] path, int time) {
    reservations.add(agent, path);
    work.accept((long) WORK_PER_STEP * path.length);
  }

  @Override
  public int @Nullable [] reroute(int agent, int[] old, int time, int maxCost) {
    int[] path =
        router.reroute(agent, old, Math.min(time, old.length - 1), maxCost, Integer.MAX_VALUE);
    // What was kept was not reserved while the other lifted paths were routed.
    return path == null || reservations.firstCollision(path) != null ? null : path;
  }
}
