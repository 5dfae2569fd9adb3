package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Topology;
import shunt.sat.SatSolver;
import shunt.sat.extension.TheoryLink;

/**
 * Cuts against rectangle crossings on a grid, made from two colliding paths.
 *
 * <p>Take one of the four diagonal headings. A step advances an agent by at most one diagonal, so
 * two agents that share a diagonal at one time, and again n diagonals on after n steps, share one
 * all the way. Each step changes the difference of their columns by at most one; if its sign has
 * changed, they have met. A cut names the two sides of both diagonals as four barriers, and forbids
 * passing all four. It holds whatever the delays, and under {@code follow} also when one agent is a
 * step behind the other.
 */
final class Rectangles {
  /** Four barriers of two agents that no plan passes together. */
  static final class Cut {
    private final List<Barrier> barriers;

    private Cut(List<Barrier> barriers) {
      this.barriers = barriers;
    }

    boolean isWritten() {
      return barriers.get(0).variable != 0;
    }

    int firstUnassigned(TheoryLink link) {
      for (Barrier barrier : barriers) {
        if (!link.isTrue(barrier.variable)) {
          return barrier.variable;
        }
      }
      throw new IllegalStateException("the formula allows a crossing that it has cut");
    }
  }

  /** A path through an agent's live nodes, on a clock that runs {@code lag} steps behind. */
  record Walk(Reach reach, Witness witness, int lag) {
    int at(int time) {
      return witness.path[time + lag];
    }
  }

  /** The left side ends with {@code column}; {@code strays} live nodes lie on the other's side. */
  private record Border(int time, int column, int strays) {}

  private static final int HEADINGS = 4;

  private final Topology topology;
  private final Grid grid;
  private final SatSolver solver;
  private final Variables variables;
  private final int leastSteps;
  private final Long2ObjectOpenHashMap<List<Cut>> cuts = new Long2ObjectOpenHashMap<>();
  private int written;

  /** Makes cuts of at least {@code leastSteps} steps, on a topology that is part of the grid. */
  Rectangles(Topology topology, Grid grid, SatSolver solver, Variables variables, int leastSteps) {
    this.topology = topology;
    this.grid = grid;
    this.solver = solver;
    this.variables = variables;
    this.leastSteps = leastSteps;
  }

  int written() {
    return written;
  }

  /** Returns a cut, old or new, against two walks that meet at this time, if they cross there. */
  @Nullable Cut against(Walk first, Walk second, int time) {
    int one = first.witness.agent;
    int other = second.witness.agent;
    long pair = (long) Math.min(one, other) << 32 | Math.max(one, other);
    List<Cut> known = cuts.getOrDefault(pair, new ArrayList<>());
    first.reach.work += 20 + known.size();
    for (Cut cut : known) {
      if (isViolated(cut, first.witness, second.witness)) {
        return cut;
      }
    }
    for (int heading = 0; heading < HEADINGS; heading++) {
      Cut cut = crossing(first, second, time, heading);
      if (cut != null) {
        known.add(cut);
        cuts.put(pair, known);
        return cut;
      }
    }
    return null;
  }

  /** Adds a new cut to the solver, which must not be solving. */
  void write(Cut cut) {
    int[] clause = new int[cut.barriers.size()];
    for (int i = 0; i < clause.length; i++) {
      clause[i] = -variables.add(cut.barriers.get(i));
    }
    solver.family("rectangle");
    solver.addClause(clause);
    written++;
  }

  private static boolean isViolated(Cut cut, Witness first, Witness second) {
    for (Barrier barrier : cut.barriers) {
      if (!barrier.isOn(barrier.agent == first.agent ? first.path : second.path)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Cut crossing(Walk first, Walk second, int meeting, int heading) {
    int from = meeting;
    while (advances(first, from - 1, heading) && advances(second, from - 1, heading)) {
      from--;
    }
    int to = meeting;
    while (advances(first, to, heading) && advances(second, to, heading)) {
      to++;
    }
    int before = order(first, second, from, meeting);
    if (to - from < leastSteps || before * order(first, second, to, meeting) >= 0) {
      return null;
    }
    Walk leftAtFirst = before < 0 ? first : second;
    Walk rightAtFirst = before < 0 ? second : first;
    List<Barrier> barriers = new ArrayList<>();
    addSides(leftAtFirst, rightAtFirst, from, meeting, heading, barriers);
    addSides(rightAtFirst, leftAtFirst, to, meeting, heading, barriers);
    return new Cut(barriers);
  }

  /** Compares the walks' columns at the first time from {@code far} on at which they differ. */
  private int order(Walk first, Walk second, int far, int meeting) {
    int time = far;
    while (time != meeting && first.at(time) == second.at(time)) {
      time += Integer.signum(meeting - far);
    }
    return Integer.compare(x(first.at(time)), x(second.at(time)));
  }

  /**
   * Adds the two barriers of one end of a cut. Of the times from {@code far} to the meeting it
   * takes the one whose border leaves the fewest live nodes on the wrong side, and of those the
   * nearest, since a shorter cut also catches an agent that waits on the way.
   */
  private void addSides(
      Walk left, Walk right, int far, int meeting, int heading, List<Barrier> barriers) {
    Border best = new Border(far, 0, Integer.MAX_VALUE);
    for (int time = far; time != meeting; time += Integer.signum(meeting - far)) {
      if (x(left.at(time)) < x(right.at(time))) {
        Border border = border(left, right, time, heading);
        best = border.strays <= best.strays ? border : best;
      }
    }
    barriers.add(side(left, right, best.time, heading, 0, best.column));
    barriers.add(side(right, left, best.time, heading, best.column + 1, grid.width()));
  }

  private Border border(Walk left, Walk right, int time, int heading) {
    int firstColumn = x(left.at(time));
    int diagonal = diagonal(left.at(time), heading);
    int[] gains = new int[x(right.at(time)) - firstColumn];
    int strays = 0;
    for (int side = 0; side < 2; side++) {
      Reach reach = (side == 0 ? left : right).reach;
      int own = time + (side == 0 ? left : right).lag;
      int end = reach.diagram.endCellAt(own);
      reach.work += end - reach.diagram.firstCellAt(own);
      for (int cell = reach.diagram.firstCellAt(own); cell < end; cell++) {
        int vertex = reach.diagram.vertices[cell];
        if (reach.isAlive(cell, own) && diagonal(vertex, heading) == diagonal) {
          int offset = x(vertex) - firstColumn;
          strays += (offset > 0) == (side == 0) ? 1 : 0;
          if (offset > 0 && offset < gains.length) {
            gains[offset] += side == 0 ? 1 : -1;
          }
        }
      }
    }
    Border best = new Border(time, firstColumn, strays);
    for (int offset = 1; offset < gains.length; offset++) {
      strays -= gains[offset];
      best = strays < best.strays ? new Border(time, firstColumn + offset, strays) : best;
    }
    return best;
  }

  private Barrier side(
      Walk walk, Walk rival, int time, int heading, int firstColumn, int lastColumn) {
    int diagonal = diagonal(walk.at(time), heading);
    return new Barrier(
        walk.witness.agent,
        rival.witness.agent,
        time + walk.lag,
        vertex ->
            diagonal(vertex, heading) == diagonal
                && x(vertex) >= firstColumn
                && x(vertex) <= lastColumn);
  }

  private boolean advances(Walk walk, int time, int heading) {
    return time + walk.lag >= 0
        && time + walk.lag + 1 < walk.witness.path.length
        && diagonal(walk.at(time + 1), heading) == diagonal(walk.at(time), heading) + 1;
  }

  /** An agent that has vanished is on no diagonal. */
  private int diagonal(int vertex, int heading) {
    if (vertex == topology.vertexCount()) {
      return Integer.MIN_VALUE;
    }
    int y = grid.y(topology.original(vertex));
    return ((heading & 1) == 0 ? x(vertex) : -x(vertex)) + ((heading & 2) == 0 ? y : -y);
  }

  private int x(int vertex) {
    return grid.x(topology.original(vertex));
  }
}
