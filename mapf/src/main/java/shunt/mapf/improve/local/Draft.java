package shunt.mapf.improve.local;

import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.IntervalTimetable;
import shunt.mapf.route.Reservations;
import shunt.mapf.route.Timetable;
import shunt.mapf.route.tiles.TileTimetable;

/** One search's copy of a valid plan: it tries out changes, and follows the chain of those made. */
final class Draft {
  /** How much later than before an agent may arrive, for each one still to be routed after it. */
  private static final int CREDIT = 4;

  private static final int WORK_PER_STEP = 6;

  /** The paths, which are never written to. */
  final int[][] paths;

  /** Tells who is where. Unlike the timetable, it does not see the changes that fail. */
  final Reservations reservations;

  /** The most that any path may cost. */
  final int horizon;

  private final Problem problem;
  private final LongConsumer work;
  private final Timetable timetable;
  private Change latest;
  private long sumOfCosts;

  Draft(
      Problem problem,
      int[][] paths,
      Change latest,
      int horizon,
      SplittableRandom random,
      LongConsumer work) {
    this.problem = problem;
    this.paths = paths.clone();
    this.latest = latest;
    this.horizon = horizon;
    this.work = work;
    reservations = new Reservations(problem);
    for (int agent = 0; agent < paths.length; agent++) {
      reservations.add(agent, paths[agent]);
      work.accept((long) WORK_PER_STEP * paths[agent].length);
      sumOfCosts += cost(agent);
    }
    timetable =
        TileTimetable.of(problem, paths, horizon, random, work)
            .orElseGet(() -> new IntervalTimetable(problem, paths, random, work));
  }

  Change latest() {
    return latest;
  }

  long sumOfCosts() {
    return sumOfCosts;
  }

  int cost(int agent) {
    return paths[agent].length - 1;
  }

  /** Returns the most that an agent could save by another route from {@code time} on. */
  int spare(int agent, int time) {
    return time >= cost(agent)
        ? 0
        : cost(agent) - time - problem.toGoal(agent).of(paths[agent][time]);
  }

  /**
   * Routes a group again from {@code time} on, in its order, and returns whether the plan took the
   * new paths. The first agent must arrive by {@code firstBy}, all by {@code deadline}, and
   * together they may cost {@code allowance} more than before.
   */
  boolean replan(int[] group, int time, int firstBy, int deadline, int allowance) {
    long spare = 0;
    for (int agent : group) {
      spare += spare(agent, time);
      timetable.lift(paths[agent], time);
    }
    int[][] routes = new int[group.length][];
    long left = allowance;
    int routed = 0;
    for (; routed < group.length; routed++) {
      int agent = group[routed];
      spare -= spare(agent, time);
      long credit = Math.min(spare, CREDIT * (group.length - 1L - routed));
      int by = (int) Math.min(routed == 0 ? firstBy : deadline, cost(agent) + left + credit);
      int[] route = timetable.reroute(agent, paths[agent], time, by);
      if (route == null) {
        break;
      }
      routes[routed] = route;
      timetable.put(agent, route, time);
      left -= route.length - paths[agent].length;
    }
    if (routed == group.length) {
      Change change = new Change(group, routes, time);
      if (latest.append(change)) {
        record(change);
        return true;
      }
    }
    for (int i = 0; i < routed; i++) {
      timetable.lift(routes[i], time);
    }
    for (int agent : group) {
      timetable.put(agent, paths[agent], time);
    }
    return routed == group.length && appendLate(new Change(group, routes, time));
  }

  /** Appends a change behind those that other searches have made meanwhile, if it fits them. */
  private boolean appendLate(Change change) {
    while (!latest.append(change)) {
      Change other = latest.next();
      if (other == null || change.clashesWith(other, problem)) {
        return false;
      }
      apply(other);
    }
    apply(change);
    return true;
  }

  /** Applies the changes of other searches. */
  void catchUp() {
    for (Change change = latest.next(); change != null; change = change.next()) {
      apply(change);
    }
  }

  private void apply(Change change) {
    for (int agent : change.agents) {
      timetable.lift(paths[agent], change.time);
    }
    for (int i = 0; i < change.agents.length; i++) {
      timetable.put(change.agents[i], change.paths[i], change.time);
    }
    record(change);
  }

  private void record(Change change) {
    for (int agent : change.agents) {
      reservations.remove(paths[agent]);
    }
    for (int i = 0; i < change.agents.length; i++) {
      int agent = change.agents[i];
      sumOfCosts += change.paths[i].length - paths[agent].length;
      paths[agent] = change.paths[i];
      reservations.add(agent, paths[agent]);
      work.accept((long) WORK_PER_STEP * paths[agent].length);
    }
    latest = change;
  }
}
