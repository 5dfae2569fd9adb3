package shunt.mapf.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Limits;

/** Where agents start and end. No two share a start or a goal. */
public enum Placement {
  /** From one margin of a warehouse to the other, every second agent against the rest. */
  SIDES,
  /** From any free cell to any that it is connected with. */
  ANYWHERE;

  Instance populate(Grid grid, int agents, Random random) {
    int room = this == SIDES ? 2 * Warehouses.MARGIN * grid.height() : grid.vertexCount();
    room = Math.min(room, Limits.MAX_AGENTS);
    if (agents < 1 || agents > room) {
      throw new IllegalArgumentException(
          agents < 1
              ? "agents must be 1 or more, not " + agents
              : "there is room for " + room + " agents, not " + agents);
    }
    return this == SIDES ? across(grid, agents, random) : scattered(grid, agents, random);
  }

  private static Instance across(Grid grid, int agents, Random random) {
    List<IntArrayList> starts = List.of(margin(grid, true, random), margin(grid, false, random));
    List<IntArrayList> goals = List.of(margin(grid, false, random), margin(grid, true, random));
    Instance.Builder builder = Instance.on(grid);
    for (int a = 0; a < agents; a++) {
      builder.agent(starts.get(a % 2).popInt(), goals.get(a % 2).popInt());
    }
    return builder.build();
  }

  private static IntArrayList margin(Grid grid, boolean left, Random random) {
    return shuffled(
        IntStream.range(0, grid.vertexCount())
            .filter(v -> (left ? grid.x(v) : grid.width() - 1 - grid.x(v)) < Warehouses.MARGIN),
        random);
  }

  private static Instance scattered(Grid grid, int agents, Random random) {
    int[] regionOf = new int[grid.vertexCount()];
    Arrays.fill(regionOf, -1);
    List<IntArrayList> goals = new ArrayList<>();
    for (int v = 0; v < regionOf.length; v++) {
      if (regionOf[v] < 0) {
        goals.add(shuffled(flood(grid, v, goals.size(), regionOf), random));
      }
    }
    IntArrayList starts = shuffled(IntStream.range(0, regionOf.length), random);
    Instance.Builder builder = Instance.on(grid);
    for (int a = 0; a < agents; a++) {
      int start = starts.popInt();
      builder.agent(start, goals.get(regionOf[start]).popInt());
    }
    return builder.build();
  }

  /** Marks the vertices that are connected with {@code source}, and returns them. */
  private static IntStream flood(Grid grid, int source, int region, int[] regionOf) {
    IntArrayList reached = IntArrayList.of(source);
    regionOf[source] = region;
    for (int i = 0; i < reached.size(); i++) {
      for (int k = 0; k < grid.outDegree(reached.getInt(i)); k++) {
        int next = grid.successor(reached.getInt(i), k);
        if (regionOf[next] < 0) {
          regionOf[next] = region;
          reached.add(next);
        }
      }
    }
    return reached.intStream();
  }

  /** Our own shuffle on the specified {@link Random}, so that a seed means the same for ever. */
  static IntArrayList shuffled(IntStream values, Random random) {
    int[] order = values.toArray();
    for (int i = order.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int value = order[i];
      order[i] = order[j];
      order[j] = value;
    }
    return IntArrayList.wrap(order);
  }

  static void checkSize(int rows, int columns) {
    if (rows < 1 || columns < 1 || (long) rows * columns > Limits.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a grid has 1 to " + Limits.MAX_VERTICES + " cells, not " + rows + " x " + columns);
    }
  }
}
