package shunt.mapf.encoder.grow;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.sat.ClauseSink;

/**
 * One agent's variables. The slack of node (v, t) is the delay that being there commits the agent
 * to, and layer z holds the nodes of slack z. A cell is a vertex that has a node. Since waiting
 * adds one to the slack, a cell has a node in every layer from its first, so cells are numbered in
 * order of appearance and each layer's variables are a run in that order.
 */
public final class Diagram {
  /** What {@link #at} returns for a node that does not exist. */
  public static final int NO_NODE = 0;

  static final int NO_CELL = -1;

  private final Problem problem;
  private final int agent;
  private final int shortest;
  private final ClauseSink sink;
  private final Int2IntOpenHashMap cells = new Int2IntOpenHashMap();
  private final IntArrayList vertices = new IntArrayList();

  /** For each cell, the time at which its node would have no slack. */
  private final IntArrayList baseTimes = new IntArrayList();

  private final IntArrayList layerSizes = new IntArrayList();
  private final IntArrayList layerVariables = new IntArrayList();
  private final IntArrayList lateVariables = new IntArrayList();

  /** For each slack, the vertices that an existing node reaches with it. */
  private final List<IntArrayList> fringes = new ArrayList<>();

  Diagram(Problem problem, int agent, ClauseSink sink) {
    this.problem = problem;
    this.agent = agent;
    this.sink = sink;
    shortest = problem.shortest(agent);
    cells.defaultReturnValue(NO_CELL);
    fringe(0).add(problem.start(agent));
  }

  public int agent() {
    return agent;
  }

  /** Returns the slack of the last layer. */
  public int slack() {
    return layerSizes.size() - 1;
  }

  /** Returns the variable "the agent is on this vertex at this time, not yet having parked". */
  public int at(int vertex, int time) {
    int cell = cells.get(vertex);
    return cell == NO_CELL ? NO_NODE : node(cell, time - baseTimes.getInt(cell));
  }

  /** Returns the variable "the agent's cost exceeds its distance by more than {@code delay}". */
  public int late(int delay) {
    while (lateVariables.size() <= delay) {
      int late = sink.newVariable();
      if (!lateVariables.isEmpty()) {
        sink.family("H6");
        sink.addClause(-late, lateVariables.topInt());
      }
      lateVariables.add(late);
    }
    return lateVariables.getInt(delay);
  }

  int shortest() {
    return shortest;
  }

  int cellCount() {
    return vertices.size();
  }

  int vertex(int cell) {
    return vertices.getInt(cell);
  }

  int time(int cell, int slack) {
    return baseTimes.getInt(cell) + slack;
  }

  int node(int cell, int slack) {
    boolean exists = slack >= 0 && slack <= slack() && cell < layerSizes.getInt(slack);
    return exists ? layerVariables.getInt(slack) + cell : NO_NODE;
  }

  /** Makes the variables of the next layer. */
  void addLayer() {
    int slack = slack() + 1;
    IntArrayList fringe = fringe(slack);
    while (!fringe.isEmpty()) {
      int vertex = fringe.popInt();
      if (!cells.containsKey(vertex)) {
        addCell(vertex, slack);
      }
    }
    layerSizes.add(cellCount());
    layerVariables.add(sink.newVariable());
    for (int cell = 1; cell < cellCount(); cell++) {
      sink.newVariable();
    }
  }

  private void addCell(int vertex, int slack) {
    Topology topology = problem.topology();
    Distances toGoal = problem.toGoal(agent);
    int distance = toGoal.of(vertex);
    cells.put(vertex, cellCount());
    vertices.add(vertex);
    baseTimes.add(shortest - distance);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      if (toGoal.of(next) != Distances.UNREACHABLE && !cells.containsKey(next)) {
        fringe(slack + 1 + toGoal.of(next) - distance).add(next);
      }
    }
  }

  private IntArrayList fringe(int slack) {
    while (fringes.size() <= slack) {
      fringes.add(new IntArrayList());
    }
    return fringes.get(slack);
  }
}
