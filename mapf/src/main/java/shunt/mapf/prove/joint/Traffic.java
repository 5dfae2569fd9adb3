package shunt.mapf.prove.joint;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Goal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/** Where the teams that have paths are, and when. */
final class Traffic {
  private static final int FOR_EVER = Goal.NO_DEADLINE;

  /** An agent is on a vertex from one time until another, and then moves to {@code next}. */
  private record Stay(Team team, int from, int until, int next) {}

  private final Int2ObjectOpenHashMap<List<Stay>> stays = new Int2ObjectOpenHashMap<>();
  private final List<Team> teams = new ArrayList<>();
  private final int clearance;
  private final boolean vanishes;

  Traffic(Problem problem) {
    clearance = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    vanishes = problem.vanishes();
  }

  List<Team> teams() {
    return teams;
  }

  void add(Team team) {
    teams.add(team);
    for (int[] path : team.paths) {
      int from = 0;
      for (int time = 0; time < path.length; time++) {
        int vertex = path[time];
        if (time == path.length - 1) {
          add(vertex, new Stay(team, from, vanishes ? time : FOR_EVER, Places.NOWHERE));
        } else if (path[time + 1] != vertex) {
          add(vertex, new Stay(team, from, time, path[time + 1]));
          from = time + 1;
        }
      }
    }
  }

  private void add(int vertex, Stay stay) {
    if (!stays.containsKey(vertex)) {
      stays.put(vertex, new ArrayList<>());
    }
    at(vertex).add(stay);
  }

  void remove(Team team) {
    teams.remove(team);
    for (int[] path : team.paths) {
      for (int vertex : path) {
        at(vertex).removeIf(stay -> stay.team == team);
      }
    }
  }

  private List<Stay> at(int vertex) {
    return stays.getOrDefault(vertex, List.of());
  }

  /** Returns a team in the way of a move or wait that ends at {@code time}. */
  @Nullable Team blocking(int from, int to, int time) {
    for (Stay stay : at(to)) {
      boolean meets = stay.from - clearance <= time && time <= stay.until + clearance;
      if (meets || (stay.until == time - 1 && stay.next == from)) {
        return stay.team;
      }
    }
    return null;
  }

  /** Returns a team in the way of an agent whose path is over from {@code time} on. */
  @Nullable Team blockingParking(int goal, int time) {
    if (vanishes) {
      return null;
    }
    for (Stay stay : at(goal)) {
      if (stay.until >= time) {
        return stay.team;
      }
    }
    return null;
  }

  /** Returns a team that collides with one that has not been added. */
  @Nullable Team blocking(Team team) {
    for (int[] path : team.paths) {
      Team other = blockingParking(path[path.length - 1], path.length - 1);
      for (int time = 0; other == null && time < path.length; time++) {
        other = blocking(path[Math.max(0, time - 1)], path[time], time);
      }
      if (other != null) {
        return other;
      }
    }
    return null;
  }
}
