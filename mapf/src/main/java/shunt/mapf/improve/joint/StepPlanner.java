package shunt.mapf.improve.joint;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Moves all agents one step by priority inheritance with backtracking (PIBT): an agent takes its
 * best free vertex, and whoever stands there must move on first.
 *
 * <p>Under the follow rule a step may hold trains but no rotation. Such steps reach exactly the
 * configurations that the rule does, since a train can go one agent at a time.
 */
public final class StepPlanner {
  /** The work of one step, for each agent. */
  public static final int WORK_PER_AGENT = 15;

  static final int NOBODY = -1;

  private static final int UNDECIDED = -1;

  private final Problem problem;
  private final Topology topology;
  private final SplittableRandom random;
  private final Advice advice;
  private final Passing passing;
  private final boolean mayRotate;
  private final int[] occupants;
  private final int[] claimants;
  private final int[] next;

  /** The ranked choices of every agent on the chain of pushes, one run after another. */
  private final LongArrayList choices = new LongArrayList();

  private int[] now = {};

  public StepPlanner(Problem problem, Advice advice, SplittableRandom random) {
    this.advice = advice;
    this.problem = problem;
    this.random = random;
    topology = problem.topology();
    mayRotate = problem.rule() == ConflictRule.SWAP;
    occupants = new int[topology.vertexCount()];
    Arrays.fill(occupants, NOBODY);
    claimants = occupants.clone();
    next = new int[problem.agentCount()];
    passing = new Passing(problem, occupants);
  }

  /** Takes a step with no fixed moves, which is always legal. */
  public Configuration step(Configuration from) {
    begin(from.vertices());
    for (int agent : from.order()) {
      if (next[agent] == UNDECIDED) {
        move(agent);
      }
    }
    return from.then(result());
  }

  /** Starts a step from this configuration, with every agent that is still there undecided. */
  void begin(int[] configuration) {
    for (int agent = 0; agent < now.length; agent++) {
      occupants[now[agent]] = NOBODY;
      if (next[agent] != UNDECIDED) {
        claimants[next[agent]] = NOBODY;
      }
    }
    now = configuration;
    Arrays.fill(next, UNDECIDED);
    for (int agent = 0; agent < now.length; agent++) {
      if (problem.vanishes() && now[agent] == problem.goal(agent)) {
        next[agent] = now[agent];
      } else {
        occupants[now[agent]] = agent;
      }
    }
  }

  /** Sends an agent to a vertex, unless that conflicts with the moves decided so far. */
  boolean claim(int agent, int vertex) {
    if (claimants[vertex] != NOBODY || closesCycle(agent, vertex)) {
      return false;
    }
    next[agent] = vertex;
    claimants[vertex] = agent;
    return true;
  }

  /** Decides the remaining agents in this order, and returns whether the step is legal. */
  boolean complete(int[] order) {
    for (int agent : order) {
      if (next[agent] == UNDECIDED && !move(agent)) {
        return false;
      }
    }
    return true;
  }

  int[] result() {
    return next.clone();
  }

  private boolean closesCycle(int agent, int vertex) {
    int ahead = occupants[vertex];
    while (ahead != NOBODY && next[ahead] != UNDECIDED && ahead != agent) {
      if (next[ahead] == now[agent]) {
        return true;
      }
      ahead = mayRotate || next[ahead] == now[ahead] ? NOBODY : occupants[next[ahead]];
    }
    return false;
  }

  private boolean move(int agent) {
    int first = choices.size();
    rankChoices(agent);
    int count = choices.size() - first;
    int partner = advice.isCoordinated() ? NOBODY : partnerToPull(agent, choice(first));
    boolean moved = false;
    for (int i = 0; i < count && !moved; i++) {
      // To let a partner by, the agent backs away from its goal.
      int vertex = choice(first + (partner == NOBODY ? i : count - 1 - i));
      int occupant = occupants[vertex];
      moved =
          claim(agent, vertex)
              && (occupant == NOBODY || next[occupant] != UNDECIDED || move(occupant));
      if (moved && i == 0 && partner != NOBODY && next[partner] == UNDECIDED) {
        claim(partner, now[agent]);
      }
    }
    choices.size(first);
    if (!moved) {
      next[agent] = now[agent];
      claimants[now[agent]] = agent;
    }
    return moved;
  }

  private int partnerToPull(int agent, int wanted) {
    int ahead = occupants[wanted];
    boolean aheadIsFree = ahead != NOBODY && next[ahead] == UNDECIDED;
    return passing.partner(agent, now[agent], wanted, aheadIsFree ? ahead : NOBODY);
  }

  private void rankChoices(int agent) {
    int first = choices.size();
    int vertex = now[agent];
    addChoice(agent, vertex);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      addChoice(agent, topology.head(e));
    }
    Arrays.sort(choices.elements(), first, choices.size());
  }

  private void addChoice(int agent, int vertex) {
    if (topology.isUndirected() || problem.toGoal(agent).of(vertex) != Distances.UNREACHABLE) {
      long rank = advice.rank(agent, vertex);
      choices.add((rank << 6 | random.nextInt(64)) << 32 | vertex);
    }
  }

  private int choice(int index) {
    return (int) choices.getLong(index);
  }
}
