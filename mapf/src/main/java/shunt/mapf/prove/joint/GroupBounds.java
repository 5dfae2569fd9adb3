package shunt.mapf.prove.joint;

import java.util.List;
import shunt.mapf.jobs.Evidence;
import shunt.mapf.jobs.Goal;

/**
 * Disjoint groups of agents, each with a cost that it cannot beat even with the map to itself. An
 * agent in no group counts with its shortest distance. The bound is the sum of all these, or for
 * the makespan the largest.
 *
 * @param goal what the costs measure, and the deadline under which they hold
 */
public record GroupBounds(Goal goal, List<Group> groups) implements Evidence {
  /**
   * Two or more agents, in the problem's numbers.
   *
   * @param least no plan for these agents alone costs less, their distances included
   */
  public record Group(List<Integer> agents, long least) {
    public Group {
      agents = List.copyOf(agents);
    }
  }

  public GroupBounds {
    groups = List.copyOf(groups);
  }
}
