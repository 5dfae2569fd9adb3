package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Topology;
import shunt.sat.SatSolver;

/**
 * Cuts against rectangle crossings on a grid, made from two colliding paths.
 *
 * <p>Take one of the four diagonal headings. A step advances an agent by at most one diagonal, so
 * two agents that share a diagonal at one time, and again n diagonals on after n steps, share one
 * all the way. Each step changes the difference of their columns by at most one; if its sign has
 * changed, they have met. A cut names the two sides of both diagonals as four barriers, and forbids
 * passing all four. It holds under both rules, whatever the delays.
 */
public final class Rectangles {
  /** Clause learning deals with shorter crossings as fast. */
  public static final int LEAST_STEPS = 8;

  /** Four barriers of two agents that no plan passes together. */
  public static final class Cut {
    private final List<Barrier> barriers;
    private boolean written;

    private Cut(List<Barrier> barriers) {
      this.barriers = barriers;
    }

    public boolean isWritten() {
      return written;
    }

    /** Returns the variables of a written cut; they cannot all be true. */
    public int[] variables() {
      int[] variables = new int[barriers.size()];
      for (int i = 0; i < variables.length; i++) {
        variables[i] = barriers.get(i).variable();
      }
      return variables;
    }
  }

  /** An agent's diagram, and a path in it. */
  public static final class Walk {
    private final Diagram diagram;
    private final int[] path;

    public Walk(Diagram diagram, int[] path) {
      this.diagram = diagram;
      this.path = path;
    }
  }

  /** The left side ends with {@code column}; {@code strays} open nodes lie on the other's side. */
  private record Border(int time, int column, int strays) {}

  private record Heading(int dx, int dy) {}

  private static final List<Heading> HEADINGS =
      List.of(new Heading(1, 1), new Heading(1, -1), new Heading(-1, 1), new Heading(-1, -1));

  private final Topology topology;
  private final Grid grid;
  private final SatSolver solver;
  private final int leastSteps;
  private final Map<Long, List<Cut>> cuts = new HashMap<>();

  /**
   * Makes cuts of at least {@code leastSteps} steps, on a topology that is part of {@code grid}.
   */
  public Rectangles(Topology topology, Grid grid, SatSolver solver, int leastSteps) {
    this.topology = topology;
    this.grid = grid;
    this.solver = solver;
    this.leastSteps = leastSteps;
  }

  /**
   * Returns a cut, old or new, against two walks that collide at this time, if they cross there.
   */
  public @Nullable Cut against(Walk first, Walk second, int time) {
    if (time >= first.path.length
        || time >= second.path.length
        || first.path[time] != second.path[time]) {
      return null;
    }
    int one = first.diagram.agent();
    int other = second.diagram.agent();
    Long pair = (long) Math.min(one, other) << 32 | Math.max(one, other);
    List<Cut> known = cuts.getOrDefault(pair, new ArrayList<>());
    for (Cut cut : known) {
      if (isViolated(cut, first, second)) {
        return cut;
      }
    }
    for (Heading heading : HEADINGS) {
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
  public void write(Cut cut) {
    int[] clause = new int[cut.barriers.size()];
    for (int i = 0; i < clause.length; i++) {
      cut.barriers.get(i).write(solver);
      clause[i] = -cut.barriers.get(i).variable();
    }
    solver.addClause(clause);
    cut.written = true;
  }

  private static boolean isViolated(Cut cut, Walk first, Walk second) {
    for (Barrier barrier : cut.barriers) {
      if (!barrier.isOn(barrier.diagram == first.diagram ? first.path : second.path)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Cut crossing(Walk first, Walk second, int meeting, Heading heading) {
    int from = meeting;
    while (advances(first, from - 1, heading) && advances(second, from - 1, heading)) {
      from--;
    }
    int to = meeting;
    while (advances(first, to, heading) && advances(second, to, heading)) {
      to++;
    }
    int before = order(first, second, from, meeting);
    if (before * order(first, second, to, meeting) >= 0 || to - from < leastSteps) {
      return null;
    }
    Walk leftAtFirst = before < 0 ? first : second;
    Walk rightAtFirst = before < 0 ? second : first;
    List<Barrier> barriers =
        new ArrayList<>(sides(leftAtFirst, rightAtFirst, from, meeting, heading));
    barriers.addAll(sides(rightAtFirst, leftAtFirst, to, meeting, heading));
    return new Cut(barriers);
  }

  /** Compares the walks' columns at the first time from {@code far} on at which they differ. */
  private int order(Walk first, Walk second, int far, int meeting) {
    int time = far;
    while (time != meeting && first.path[time] == second.path[time]) {
      time += Integer.signum(meeting - far);
    }
    return Integer.compare(x(first.path[time]), x(second.path[time]));
  }

  /**
   * Returns the two barriers of one end of a cut. Of the times from {@code far} to the meeting it
   * takes the one whose border leaves the fewest open nodes on the wrong side, and of those the
   * nearest, since a shorter cut also catches an agent that waits on the way.
   */
  private List<Barrier> sides(Walk left, Walk right, int far, int meeting, Heading heading) {
    Border best = new Border(far, 0, Integer.MAX_VALUE);
    for (int time = far; time != meeting; time += Integer.signum(meeting - far)) {
      if (x(left.path[time]) < x(right.path[time])) {
        Border border = border(left, right, time, heading);
        best = border.strays <= best.strays ? border : best;
      }
    }
    return List.of(
        side(left, best.time, heading, 0, best.column),
        side(right, best.time, heading, best.column + 1, grid.width()));
  }

  private Border border(Walk left, Walk right, int time, Heading heading) {
    int firstColumn = x(left.path[time]);
    int[] gains = new int[x(right.path[time]) - firstColumn];
    int strays = 0;
    for (Walk walk : List.of(left, right)) {
      for (int vertex : onDiagonal(walk, time, heading).toIntArray()) {
        int offset = x(vertex) - firstColumn;
        if (!solver.isTrue(-walk.diagram.at(vertex, time))) {
          strays += (offset > 0) == (walk == left) ? 1 : 0;
          if (offset > 0 && offset < gains.length) {
            gains[offset] += walk == left ? 1 : -1;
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

  private Barrier side(Walk walk, int time, Heading heading, int firstColumn, int lastColumn) {
    IntArrayList vertices = new IntArrayList();
    for (int vertex : onDiagonal(walk, time, heading).toIntArray()) {
      if (x(vertex) >= firstColumn && x(vertex) <= lastColumn) {
        vertices.add(vertex);
      }
    }
    return new Barrier(walk.diagram, time, vertices);
  }

  private IntArrayList onDiagonal(Walk walk, int time, Heading heading) {
    IntArrayList found = new IntArrayList();
    for (int vertex : walk.diagram.verticesAt(time).toIntArray()) {
      if (diagonal(vertex, heading) == diagonal(walk.path[time], heading)) {
        found.add(vertex);
      }
    }
    return found;
  }

  private boolean advances(Walk walk, int time, Heading heading) {
    return time >= 0
        && time + 1 < walk.path.length
        && diagonal(walk.path[time + 1], heading) == diagonal(walk.path[time], heading) + 1;
  }

  private int diagonal(int vertex, Heading heading) {
    return heading.dx * x(vertex) + heading.dy * grid.y(topology.original(vertex));
  }

  private int x(int vertex) {
    return grid.x(topology.original(vertex));
  }
}
