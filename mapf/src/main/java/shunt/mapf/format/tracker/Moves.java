package shunt.mapf.format.tracker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Grid;

/** One agent's path as the tracker spells it: {@code 3rd} is three moves right and one down. */
final class Moves {
  /** The change in y that {@code d} makes where {@code flip_up_down} is true. */
  static final int D_GROWS_Y = 1;

  static final int U_GROWS_Y = -1;

  private record Run(int count, int right, int down) {}

  private final List<Run> runs = new ArrayList<>();
  private final int line;

  private Moves(int line) {
    this.line = line;
  }

  static Moves parse(String text, Path file, int line) throws ReadException {
    Moves moves = new Moves(line);
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char move = Character.toLowerCase(text.charAt(i));
      if (move >= '0' && move <= '9' && i + 1 < text.length()) {
        continue;
      }
      long count = i == from ? 1 : Fields.parse(text.substring(from, i));
      if ("udlrw".indexOf(move) < 0 || count < 1) {
        String bad = Fields.quote(text.substring(from, i + 1));
        throw new ReadException(file, line, "expected a move like u, d, l, r, w or 5w, not " + bad);
      }
      int right = move == 'r' ? 1 : move == 'l' ? -1 : 0;
      int down = move == 'd' ? 1 : move == 'u' ? -1 : 0;
      moves.runs.add(new Run((int) Math.min(count, Integer.MAX_VALUE), right, down));
      from = i + 1;
    }
    return moves;
  }

  /** Returns whether the moves lead from start to goal, walls aside, if d adds {@code dy} to y. */
  boolean reachGoal(Grid grid, Agent agent, int dy) {
    long x = grid.x(agent.start());
    long y = grid.y(agent.start());
    for (Run run : runs) {
      x += (long) run.count() * run.right();
      y += (long) run.count() * run.down() * dy;
    }
    return x == grid.x(agent.goal()) && y == grid.y(agent.goal());
  }

  /** Adds the cells from the agent's start on, where d adds {@code dy} to y. */
  void walk(Grid grid, Agent agent, int dy, PlanDraft.Steps path) throws ReadException {
    Place.Cell cell = new Place.Cell(grid.x(agent.start()), grid.y(agent.start()), false);
    path.add(cell, line);
    for (Run run : runs) {
      path.requireRoom(run.count(), line);
      for (int step = 0; step < run.count(); step++) {
        cell = new Place.Cell(cell.x() + run.right(), cell.y() + run.down() * dy, false);
        path.add(cell, line);
      }
    }
  }

  /** Spells a path, with d for growing y. */
  static String spell(Grid grid, int[] path) {
    StringBuilder moves = new StringBuilder();
    for (int time = 1; time < path.length; ) {
      char move = move(grid, path[time - 1], path[time]);
      int first = time++;
      while (time < path.length && move(grid, path[time - 1], path[time]) == move) {
        time++;
      }
      if (time - first > 1) {
        moves.append(time - first);
      }
      moves.append(move);
    }
    return moves.toString();
  }

  private static char move(Grid grid, int from, int to) {
    int dx = grid.x(to) - grid.x(from);
    int dy = grid.y(to) - grid.y(from);
    if (Math.abs(dx) + Math.abs(dy) > 1) {
      throw new IllegalArgumentException(
          "the tracker has no move from " + grid.name(from) + " to " + grid.name(to));
    }
    return dx > 0 ? 'r' : dx < 0 ? 'l' : dy > 0 ? 'd' : dy < 0 ? 'u' : 'w';
  }
}
