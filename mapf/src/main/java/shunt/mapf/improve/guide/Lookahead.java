package shunt.mapf.improve.guide;

import static shunt.mapf.improve.guide.Windows.LENGTH;

import java.util.function.LongConsumer;
import shunt.mapf.improve.joint.Advice;
import shunt.mapf.problem.Problem;

/**
 * Local guidance, after Arita and Okumura: every agent keeps a window that avoids the others', and
 * is advised to take its first step. Only windows that need it are chosen again.
 */
final class Lookahead implements Advice {
  /** A window without a collision is chosen again once in so many steps. */
  private static final int PERIOD = 4;

  /** The steps without headway after which an agent's fines are halved. */
  private static final double PATIENCE = 10;

  private static final int WORK_PER_AGENT = 20;

  private final Problem problem;
  private final Traffic traffic;
  private final Windows windows;
  private final WindowSearch search;
  private final LongConsumer work;
  private final boolean[] hasWindow;

  /** How much further from its goal each agent is than it has been, and for how many steps. */
  private final int[] setbacks;

  private final int[] stalls;

  Lookahead(Problem problem, Traffic traffic, int[] opposites, LongConsumer work) {
    this.problem = problem;
    this.traffic = traffic;
    this.work = work;
    windows = new Windows(problem, opposites);
    search = new WindowSearch(problem, windows, work);
    hasWindow = new boolean[problem.agentCount()];
    setbacks = new int[hasWindow.length];
    stalls = new int[hasWindow.length];
    for (int agent = 0; agent < hasWindow.length; agent++) {
      windows.set(agent, 0, Windows.WAIT, problem.start(agent));
    }
  }

  @Override
  public int rank(int agent, int vertex) {
    return vertex == windows.vertex(agent, 1) ? 0 : 1 + traffic.bearing(agent).from(vertex);
  }

  @Override
  public boolean isCoordinated() {
    return true;
  }

  /** Gives every agent a window, and a new one if it collides or its turn has come. */
  void revise(int[] order) {
    int now = windows.now();
    for (int agent : order) {
      Bearing bearing = traffic.bearing(agent);
      if (!hasWindow[agent]) {
        setCaution(agent);
        search.choose(agent, bearing, WindowSearch.ANY_COST);
        windows.count(agent, 1, LENGTH, 1);
        hasWindow[agent] = true;
        continue;
      }
      if ((now + agent) % PERIOD == 0 || search.collides(agent)) {
        setCaution(agent);
        int cost = search.cost(agent, bearing);
        if (cost > 0) {
          windows.count(agent, 1, LENGTH, -1);
          search.choose(agent, bearing, cost);
          windows.count(agent, 1, LENGTH, 1);
        }
      }
    }
  }

  /** An agent that gets nowhere minds collisions less and less, until it pushes through. */
  private void setCaution(int agent) {
    double stall = stalls[agent] / PATIENCE;
    search.setCaution(1 / (1 + stall * stall));
  }

  /** Moves on by one step, which took the agents to these vertices. */
  void advance(int[] vertices) {
    for (int agent = 0; agent < vertices.length; agent++) {
      Bearing bearing = traffic.bearing(agent);
      setbacks[agent] += bearing.from(vertices[agent]) - bearing.from(windows.vertex(agent, 0));
      boolean gained = setbacks[agent] < 0 || vertices[agent] == problem.goal(agent);
      setbacks[agent] = gained ? 0 : setbacks[agent];
      stalls[agent] = gained ? 0 : stalls[agent] + 1;
      hasWindow[agent] = vertices[agent] == windows.vertex(agent, 1);
      windows.count(agent, 1, hasWindow[agent] ? 1 : LENGTH, -1);
      windows.set(agent, 1, Windows.WAIT, vertices[agent]);
    }
    windows.tick();
    for (int agent = 0; agent < vertices.length; agent++) {
      traffic.follow(agent, vertices[agent], windows.now());
      if (hasWindow[agent]) {
        search.extend(agent, traffic.bearing(agent));
        windows.count(agent, LENGTH, LENGTH, 1);
      }
    }
    work.accept((long) WORK_PER_AGENT * vertices.length);
  }
}
