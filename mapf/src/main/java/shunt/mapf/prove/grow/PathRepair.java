package shunt.mapf.prove.grow;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.mapf.prove.grow.formula.GrowingFormula;
import shunt.mapf.prove.grow.formula.Rectangles;
import shunt.mapf.prove.grow.formula.Rectangles.Cut;
import shunt.mapf.prove.grow.formula.Rectangles.Walk;
import shunt.mapf.route.Reservations;
import shunt.mapf.route.Reservations.Collision;
import shunt.sat.DecisionHook;
import shunt.sat.SatSolver;

/**
 * Keeps a path for each agent beside the solver's assignment, mends those that it rules out, and
 * decides only where two paths collide. It accepts when none do and each one's delay is paid for by
 * true delay literals. Those paths are the plan; the counting of delays is Horn, so it holds with
 * the unassigned variables false.
 */
final class PathRepair implements DecisionHook {
  private static final int SETTLED = 0;
  private static final int NOBODY = -1;
  private static final int[] NO_PATH = {};
  private static final int WORK_PER_EXPANSION = 8;

  private final Task task;
  private final Problem problem;
  private final SatSolver solver;
  private final GrowingFormula formula;
  private final List<Diagram> diagrams;

  /** The placed paths, which never collide. One that was ruled out stays until it is in the way. */
  private final Reservations reservations;

  private final DiagramRouter router;
  private final @Nullable Rectangles rectangles;
  private final int[][] paths;
  private final int[][] nodes;
  private final boolean[] placed;

  /** The agents before this position have their limit assigned. */
  private int limited;

  /** The position of the agent in trouble, from which the next round starts. */
  private int current;

  /**
   * The agent whose path is the best that the router has, so that its collisions need decisions.
   */
  private int routed = NOBODY;

  private @Nullable Cut unwritten;
  private long work;

  PathRepair(
      Task task, SatSolver solver, GrowingFormula formula, Traffic traffic, int leastRectangle) {
    this.task = task;
    this.solver = solver;
    this.formula = formula;
    problem = task.problem();
    diagrams = formula.diagrams();
    reservations = new Reservations(problem);
    router = new DiagramRouter(problem, solver, reservations, traffic);
    rectangles =
        problem.topology().graph() instanceof Grid grid
            ? new Rectangles(problem.topology(), grid, solver, leastRectangle)
            : null;
    paths = new int[problem.agentCount()][];
    Arrays.fill(paths, NO_PATH);
    nodes = paths.clone();
    placed = new boolean[paths.length];
  }

  /** Returns an agent's path in the model just found, in which its limit must hold. */
  int[] path(int agent) {
    return paths[agent];
  }

  /** Replaces an agent's path by one that lies within its diagram. */
  void prefer(Diagram diagram, int[] path) {
    int agent = diagram.agent();
    release(agent);
    paths[agent] = path;
    nodes[agent] = new int[path.length];
    for (int time = 0; time < path.length; time++) {
      nodes[agent][time] = diagram.at(path[time], time);
    }
  }

  /** An agent whose limit is not assumed is absent, and its variables are beside the point. */
  @Override
  public boolean isRelevant(int variable) {
    Diagram owner = formula.owner(variable);
    return owner == null || solver.isTrue(owner.limit());
  }

  @Override
  public int decide(boolean restarted) {
    if (restarted) {
      limited = 0;
      routed = NOBODY;
    }
    for (; limited < diagrams.size(); limited++) {
      int limit = diagrams.get(limited).limit();
      if (!solver.isTrue(limit) && !solver.isTrue(-limit)) {
        return -limit;
      }
    }
    int answer = ACCEPT;
    for (int i = 0; i < diagrams.size() && answer == ACCEPT; i++) {
      int decision = settle(diagrams.get(current));
      if (decision == SETTLED) {
        current = (current + 1) % diagrams.size();
      } else {
        answer = decision;
      }
    }
    task.spend(work + WORK_PER_EXPANSION * router.takeExpansions());
    work = 0;
    return answer;
  }

  @Override
  public void extend() {
    if (rectangles != null && unwritten != null) {
      rectangles.write(unwritten);
      task.count("rectangles", 1);
    }
  }

  /** Places a path for the agent, or returns the decision that must come first. */
  private int settle(Diagram diagram) {
    if (!solver.isTrue(diagram.limit())) {
      return SETTLED;
    }
    int agent = diagram.agent();
    int paid = 0;
    while (solver.isTrue(diagram.late(paid))) {
      paid++;
    }
    boolean usable = isOpen(diagram) && delay(agent) == paid;
    while (!usable || !placed[agent]) {
      if (!usable) {
        release(agent);
        int[] path = router.route(diagram, problem.shortest(agent) + paid, paths[agent]);
        if (path == null) {
          // Had this literal been false, H3 would have left a path or raised a conflict.
          return diagram.late(paid);
        }
        prefer(diagram, path);
        routed = agent;
        usable = true;
      }
      work += 2L * paths[agent].length;
      Collision collision = reservations.firstCollision(paths[agent]);
      if (collision == null) {
        reservations.add(agent, paths[agent]);
        placed[agent] = true;
        routed = NOBODY;
      } else if (!isOpen(formula.diagram(collision.agent()))) {
        release(collision.agent());
      } else if (routed == agent) {
        return branch(agent, collision.agent(), collision.time());
      } else {
        usable = false;
      }
    }
    return SETTLED;
  }

  /** Returns whether the agent has a path that the assignment does not rule out. */
  private boolean isOpen(Diagram diagram) {
    int[] literals = nodes[diagram.agent()];
    int delay = delay(diagram.agent());
    if (literals.length == 0
        || solver.isTrue(diagram.late(delay))
        || (delay > 0 && solver.isTrue(-diagram.late(delay - 1)))) {
      return false;
    }
    work += literals.length / 4;
    for (int node : literals) {
      if (solver.isTrue(-node)) {
        return false;
      }
    }
    return true;
  }

  /** Both paths are open, so none of these literals is false; and they cannot all be true. */
  private int branch(int agent, int other, int time) {
    Cut cut = rectangles == null ? null : rectangles.against(walk(agent), walk(other), time);
    if (cut != null && !cut.isWritten()) {
      unwritten = cut;
      return EXTEND;
    }
    int[] literals =
        cut != null
            ? cut.variables()
            : new int[] {
              literal(agent, time),
              literal(agent, time - 1),
              literal(other, time),
              literal(other, time - 1),
              literal(other, time + 1)
            };
    for (int literal : literals) {
      if (!solver.isTrue(literal)) {
        return literal;
      }
    }
    throw new IllegalStateException("the formula allows a collision at time " + time);
  }

  private Walk walk(int agent) {
    return new Walk(formula.diagram(agent), paths[agent]);
  }

  /** Returns the literal that puts the agent where its path has it: a node, or having parked. */
  private int literal(int agent, int time) {
    return time < nodes[agent].length
        ? nodes[agent][Math.max(0, time)]
        : -formula.diagram(agent).late(delay(agent));
  }

  private int delay(int agent) {
    return paths[agent].length - 1 - problem.shortest(agent);
  }

  private void release(int agent) {
    if (placed[agent]) {
      reservations.remove(paths[agent]);
      placed[agent] = false;
      work += 2L * paths[agent].length;
    }
  }
}
