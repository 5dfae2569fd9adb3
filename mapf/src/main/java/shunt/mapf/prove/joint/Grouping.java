package shunt.mapf.prove.joint;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.joint.GroupBounds.Group;
import shunt.mapf.prove.joint.JointSearch.Ending;
import shunt.mapf.prove.joint.JointSearch.Failure;
import shunt.mapf.prove.joint.JointSearch.Found;

/**
 * Independence detection (Standley, 2010). Agents join one by one, each as a team of its own, and
 * teams that cannot avoid each other at no cost are merged. The teams in the traffic never collide
 * and each is optimal alone, so once all agents are there, their paths are an optimal plan.
 */
final class Grouping {
  private static final int MOST_GROUP_LABELS = 1 << 21;

  /** The work after which the search for groups ends, counted while its bound is not the best. */
  private static final long PATIENCE = 3_000_000;

  private static final double TRAILING_SHARE = 0.02;
  private static final double LEADING_SHARE = 1;
  private static final double WHOLE_SHARE = 24;

  /**
   * Most merged teams cost little more than their parts, and a ceiling keeps such searches small.
   */
  private static final int LIKELY_EXTRA = 2;

  private final Task task;
  private final Problem problem;
  private final Traffic traffic;
  private boolean whole;
  private long trailing;

  /** The bound without the agents at hand: the teams in the traffic and those yet to join. */
  private long others;

  Grouping(Task task) {
    this.task = task;
    problem = task.problem();
    traffic = new Traffic(problem);
  }

  void searchAllTogether() {
    whole = true;
    task.setShare(WHOLE_SHARE);
    int[] agents = new int[problem.agentCount()];
    for (int a = 0; a < agents.length; a++) {
      agents[a] = a;
    }
    Team team = solve(agents, JointSearch.NO_CEILING);
    if (team != null) {
      task.offer(Plan.of(team.paths));
    }
  }

  void searchIndependentGroups() {
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      if (!admit(agent)) {
        return;
      }
    }
    int[][] paths = new int[problem.agentCount()][];
    for (Team team : traffic.teams()) {
      for (int i = 0; i < team.agents.length; i++) {
        paths[team.agents[i]] = team.paths[i];
      }
    }
    task.offer(Plan.of(paths));
  }

  private boolean admit(int agent) {
    others = boundWithout(agent);
    Team team = solve(new int[] {agent}, problem.shortest(agent));
    while (team != null) {
      Team other = traffic.blocking(team);
      if (other == null) {
        traffic.add(team);
        return true;
      }
      traffic.remove(other);
      if (!stepAside(other, team)) {
        others = boundWithout(agent);
        IntArrayList merged = new IntArrayList(team.agents);
        merged.addElements(0, other.agents);
        team = solve(merged.toIntArray(), (int) join(team.cost, other.cost) + LIKELY_EXTRA);
      }
    }
    return false;
  }

  /** Puts a team back into the traffic if it has equally cheap paths that avoid the newcomer. */
  private boolean stepAside(Team team, Team newcomer) {
    traffic.add(newcomer);
    long bound = join(others, newcomer.cost);
    Ending ending = search(team.agents, team.cost, (ticks, least) -> spend(ticks, bound));
    Team aside =
        ending instanceof Found found && traffic.blocking(found.team()) == null
            ? found.team()
            : null;
    traffic.remove(newcomer);
    if (aside != null) {
      traffic.add(aside);
    }
    return aside != null;
  }

  /** Returns the agents' optimal paths, or null if they have none or the search is too large. */
  private @Nullable Team solve(int[] agents, int likelyCost) {
    JointSearch.Listener listener =
        (ticks, least) -> {
          publish(agents, least);
          return spend(ticks, join(others, least));
        };
    Ending ending = search(agents, likelyCost, listener);
    if (ending == Failure.EXHAUSTED && likelyCost < JointSearch.NO_CEILING) {
      ending = search(agents, JointSearch.NO_CEILING, listener);
    }
    if (ending == Failure.EXHAUSTED) {
      task.refute(exhaustion(agents));
    }
    return ending instanceof Found found ? found.team() : null;
  }

  private Ending search(int[] agents, int ceiling, JointSearch.Listener listener) {
    int most = whole ? JointSearch.MOST_LABELS : MOST_GROUP_LABELS;
    return new JointSearch(problem, task.goal(), agents, traffic, ceiling, most, listener).run();
  }

  private boolean spend(long ticks, long bound) {
    if (!whole) {
      boolean leads = bound >= task.lowerBound();
      trailing += leads ? 0 : ticks;
      task.setShare(leads ? LEADING_SHARE : TRAILING_SHARE);
    }
    task.count("jointWork", ticks);
    task.spend(ticks);
    return trailing < PATIENCE;
  }

  private long join(long first, long second) {
    return task.goal().isMakespan() ? Math.max(first, second) : first + second;
  }

  private long boundWithout(int newest) {
    long bound = 0;
    for (Team team : traffic.teams()) {
      bound = join(bound, team.cost);
    }
    for (int agent = newest + 1; agent < problem.agentCount(); agent++) {
      bound = join(bound, problem.shortest(agent));
    }
    task.spend(problem.agentCount());
    return bound;
  }

  private void publish(int[] agents, int least) {
    if (join(others, least) > task.lowerBound()) {
      List<Group> groups = new ArrayList<>();
      for (Team team : traffic.teams()) {
        addGroup(groups, team.agents, team.cost);
      }
      addGroup(groups, agents, least);
      task.raiseLowerBound(join(others, least), new GroupBounds(task.goal(), groups));
    }
  }

  private static void addGroup(List<Group> groups, int[] agents, int least) {
    if (agents.length > 1) {
      groups.add(new Group(IntArrayList.wrap(agents), least));
    }
  }

  private String exhaustion(int[] agents) {
    int[] sorted = agents.clone();
    Arrays.sort(sorted);
    StringJoiner names = new StringJoiner(", ");
    for (int agent : sorted) {
      names.add(problem.agentName(agent));
    }
    return "agents "
        + names
        + " cannot all reach their goals: the configurations open to them were exhausted";
  }
}
