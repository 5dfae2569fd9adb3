package shunt.mapf.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Random instances beyond exhaustive search. All have a plan. */
public final class CrowdedInstances {
  private CrowdedInstances() {}

  /** Returns agents on an empty square grid, which they must leave far from full. */
  public static Instance onSquare(int side, int agents, long seed) {
    Grid grid = Grid.of(side, side, (x, y) -> true);
    List<Integer> starts = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    List<Integer> goals = new ArrayList<>(starts);
    Random random = new Random(seed);
    Collections.shuffle(starts, random);
    Collections.shuffle(goals, random);
    Instance.Builder builder = Instance.on(grid);
    for (int agent = 0; agent < agents; agent++) {
      builder.agent(starts.get(agent), goals.get(agent));
    }
    return builder.build();
  }
}
