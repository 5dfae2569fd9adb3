package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.problem.VertexTable;
import shunt.sat.ClauseSink;
import shunt.sat.extension.LayeredPath;

/**
 * One agent's variables. The slack of node (v, t) is the delay that being there commits the agent
 * to, and layer z holds the nodes of slack z. A cell is a vertex that has a node. Since waiting
 * adds one to the slack, a cell has a node in every layer from its first, so cells are numbered in
 * order of appearance and each layer's variables are a run in that order.
 */
public final class Diagram {
  /** What {@link #at} returns for a node that does not exist. */
  public static final int NO_NODE = 0;

  private final Problem problem;
  private final int agent;
  private final int shortest;
  private final ClauseSink sink;

  /** H3, H11, and that a node implies its delay. */
  private final LayeredPath path;

  /** Each vertex's cell plus one. */
  private final VertexTable cells;

  private final IntArrayList vertices = new IntArrayList();

  /** For each cell, the time at which its node would have no slack. */
  private final IntArrayList baseTimes = new IntArrayList();

  private final List<IntArrayList> verticesByTime = new ArrayList<>();
  private final IntArrayList layerSizes = new IntArrayList();
  private final IntArrayList layerVariables = new IntArrayList();
  private final IntArrayList lateVariables = new IntArrayList();

  /** For each slack, the vertices that an existing node reaches with it. */
  private final List<IntArrayList> fringes = new ArrayList<>();

  Diagram(Problem problem, int agent, ClauseSink sink, LayeredPath path) {
    this.path = path;
    this.problem = problem;
    this.agent = agent;
    this.sink = sink;
    shortest = problem.shortest(agent);
    cells = new VertexTable(problem.topology());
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
    int cell = cells.get(vertex) - 1;
    return cell < 0 ? NO_NODE : node(cell, time - baseTimes.getInt(cell));
  }

  boolean hasWithin(int vertex, int time, int mostSlack) {
    int cell = cells.get(vertex) - 1;
    int slack = cell < 0 ? -1 : time - baseTimes.getInt(cell);
    return slack <= mostSlack && node(cell, slack) != NO_NODE;
  }

  /** Returns the slack of a node that exists. */
  int slackOf(int vertex, int time) {
    return time - baseTimes.getInt(cells.get(vertex) - 1);
  }

  /** Returns the vertices that have a node at a time up to the last arrival, by rising slack. */
  IntArrayList verticesAt(int time) {
    return verticesByTime.get(time);
  }

  /** Returns how many of {@link #verticesAt} have at most this slack. */
  int width(int time, int slack) {
    IntArrayList row = verticesAt(time);
    int low = 0;
    int high = row.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (slackOf(row.getInt(middle), time) <= slack) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the latest arrival that the layers hold. */
  public int latestArrival() {
    return shortest + slack();
  }

  /** Returns the literal "the agent is no later than it has grown". */
  public int limit() {
    return -late(slack());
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

  int goal() {
    return problem.goal(agent);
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

  /** Makes the variables of the next layer, and extends the path through them. */
  void addLayer() {
    int slack = slack() + 1;
    IntArrayList fringe = fringe(slack);
    while (!fringe.isEmpty()) {
      int vertex = fringe.popInt();
      if (cells.get(vertex) == 0) {
        addCell(vertex, slack);
      }
    }
    layerSizes.add(cellCount());
    layerVariables.add(sink.newVariable());
    for (int cell = 1; cell < cellCount(); cell++) {
      sink.newVariable();
    }
    for (int cell = 0; cell < cellCount(); cell++) {
      row(verticesByTime, time(cell, slack)).add(vertex(cell));
    }
    path.addLayer(node(0, slack), late(slack));
  }

  private void addCell(int vertex, int slack) {
    Topology topology = problem.topology();
    Distances toGoal = problem.toGoal(agent);
    int distance = toGoal.of(vertex);
    int cell = cellCount();
    cells.set(vertex, cell + 1);
    vertices.add(vertex);
    baseTimes.add(shortest - distance);
    int moves = 0;
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      if (toGoal.of(next) != Distances.UNREACHABLE) {
        moves++;
        if (cells.get(next) == 0) {
          fringe(slack + 1 + toGoal.of(next) - distance).add(next);
        }
      }
    }
    int arrivals = topology.firstIn(vertex + 1) - topology.firstIn(vertex);
    path.addCell(arrivals + 1, moves + 1, vertex == goal());
    link(cell, cell);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      link(cell, cells.get(topology.head(e)) - 1);
    }
    for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
      link(cells.get(topology.tail(e)) - 1, cell);
    }
  }

  /** Adds the move or wait between two cells, if both exist. Its step is the slack that it adds. */
  private void link(int from, int to) {
    if (from >= 0 && to >= 0) {
      path.addArc(from, to, baseTimes.getInt(from) + 1 - baseTimes.getInt(to));
    }
  }

  private IntArrayList fringe(int slack) {
    return row(fringes, slack);
  }

  private static IntArrayList row(List<IntArrayList> rows, int index) {
    while (rows.size() <= index) {
      rows.add(new IntArrayList());
    }
    return rows.get(index);
  }
}
