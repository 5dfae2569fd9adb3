package shunt.mapf.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import shunt.mapf.model.Agent;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

class AtlasTest {
  /** Tables that earlier runs left half searched, in any component, give what a new search does. */
  @Test
  void keptDistancesAreThoseOfAFreshSearch() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Grid grid = Grid.of(9, 7, (x, y) -> x + y == 0 || random.nextInt(5) > 1);
      Atlas atlas = Atlas.keep(grid);
      for (int run = 0; run < 60; run++) {
        Agent agent =
            new Agent("a", random.nextInt(grid.vertexCount()), random.nextInt(grid.vertexCount()));
        Instance instance = new Instance(grid, List.of(agent));
        Components components = new Components(instance);
        int kept =
            components.holdsGoal(agent)
                ? components.problems(ConflictRule.SWAP).get(0).shortest(0)
                : Distances.UNREACHABLE;
        assertEquals(Problem.whole(instance, ConflictRule.SWAP).shortest(0), kept);
        atlas.shrinkTo(run % 25 == 0 ? 0 : Long.MAX_VALUE);
      }
    }
  }
}
