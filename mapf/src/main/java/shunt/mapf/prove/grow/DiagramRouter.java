package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.mapf.route.Reservations;
import shunt.sat.SatSolver;

/**
 * Finds an agent's path through its nodes that are not false, with the fewest collisions. It goes
 * depth first, and takes a colliding step only when no way with fewer is left.
 */
final class DiagramRouter {
  private static final int NO_PARENT = -1;

  private final Problem problem;
  private final Topology topology;
  private final SatSolver solver;
  private final Reservations placed;
  private final Traffic traffic;
  private final LongArrayList choices = new LongArrayList();

  /**
   * Triples of vertex, time and previous vertex: those to visit now, and after one more collision.
   */
  private IntArrayList open = new IntArrayList();

  private IntArrayList colliding = new IntArrayList();

  /** By node variable: the number of the search that visited it, and the vertex it came from. */
  private int[] visits = {};

  private int[] parents = {};
  private int search;
  private long expansions;

  DiagramRouter(Problem problem, SatSolver solver, Reservations placed, Traffic traffic) {
    this.problem = problem;
    this.solver = solver;
    this.placed = placed;
    this.traffic = traffic;
    topology = problem.topology();
  }

  /** Returns the nodes expanded since the last call. */
  long takeExpansions() {
    long count = expansions;
    expansions = 0;
    return count;
  }

  /** Returns a path that is on the goal at {@code arrival} and resembles {@code old}, if any is. */
  int @Nullable [] route(Diagram diagram, int arrival, int[] old) {
    if (visits.length <= solver.variableCount() || search == Integer.MAX_VALUE) {
      visits = new int[solver.variableCount() * 3 / 2 + 1];
      parents = new int[visits.length];
      search = 0;
    }
    search++;
    open.clear();
    colliding.clear();
    push(open, problem.start(diagram.agent()), 0, NO_PARENT);
    while (!open.isEmpty()) {
      int parent = open.popInt();
      int time = open.popInt();
      int vertex = open.popInt();
      int node = diagram.at(vertex, time);
      if (visits[node] != search) {
        visits[node] = search;
        parents[node] = parent;
        if (time == arrival) {
          return pathTo(diagram, vertex, time);
        }
        expand(diagram, vertex, time + 1, arrival, old);
      }
      if (open.isEmpty()) {
        IntArrayList emptied = open;
        open = colliding;
        colliding = emptied;
      }
    }
    return null;
  }

  /** Prefers a true node, then the old path, then the goal's direction, then room for outsiders. */
  private void expand(Diagram diagram, int vertex, int time, int arrival, int[] old) {
    expansions++;
    Distances toGoal = problem.toGoal(diagram.agent());
    choices.clear();
    for (int e = topology.firstOut(vertex), wait = topology.firstOut(vertex + 1); e <= wait; e++) {
      int next = e == wait ? vertex : topology.head(e);
      int distance = toGoal.of(next);
      int node = time + distance <= arrival ? diagram.at(next, time) : Diagram.NO_NODE;
      if (node == Diagram.NO_NODE || visits[node] == search || solver.isTrue(-node)) {
        continue;
      }
      if (placed.blocker(vertex, next, time) != Reservations.NOBODY) {
        push(colliding, next, time, vertex);
      } else {
        long kind = solver.isTrue(node) ? 0 : time < old.length && old[time] == next ? 1 : 2;
        long crowded = traffic.isHeldByOther(diagram.agent(), next, time) ? 1 : 0;
        choices.add((kind << 28 | (long) distance << 1 | crowded) << 32 | next);
      }
    }
    Arrays.sort(choices.elements(), 0, choices.size());
    while (!choices.isEmpty()) {
      push(open, (int) choices.popLong(), time, vertex);
    }
  }

  private static void push(IntArrayList stack, int vertex, int time, int parent) {
    stack.add(vertex);
    stack.add(time);
    stack.add(parent);
  }

  private int[] pathTo(Diagram diagram, int goal, int arrival) {
    int[] path = new int[arrival + 1];
    path[arrival] = goal;
    for (int time = arrival; time > 0; time--) {
      path[time - 1] = parents[diagram.at(path[time], time)];
    }
    return path;
  }
}
