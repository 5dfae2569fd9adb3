package shunt.mapf.viewer.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;

/** The page calls a plan optimal that meets these distances, so they must never be too long. */
class ShortestDistancesTest {
  @Property(seed = "1", tries = 200)
  void agreeWithRelaxingEveryEdge(@ForAll long seed, @ForAll boolean onGrid) {
    Random random = new Random(seed);
    Roadmap.Builder roadmap = Roadmap.builder();
    for (int arc = 0; arc < 30; arc++) {
      roadmap.arc("v" + random.nextInt(15), "v" + random.nextInt(15));
    }
    Graph graph = onGrid ? Grid.of(9, 7, (x, y) -> random.nextInt(10) > 2) : roadmap.build();
    Instance.Builder builder = Instance.on(graph);
    for (int start = 0; start < graph.vertexCount(); start++) {
      builder.agent(start, random.nextInt(graph.vertexCount()));
    }
    Instance instance = builder.build();
    int[] distances = ShortestDistances.of(instance);
    for (int start = 0; start < distances.length; start++) {
      assertEquals(distance(graph, start, instance.agents().get(start).goal()), distances[start]);
    }
  }

  private static int distance(Graph graph, int start, int goal) {
    int[] reachedAt = new int[graph.vertexCount()];
    Arrays.fill(reachedAt, ShortestDistances.UNREACHABLE);
    reachedAt[start] = 0;
    for (int time = 0; time < reachedAt.length; time++) {
      for (int from = 0; from < reachedAt.length; from++) {
        for (int i = 0; reachedAt[from] == time && i < graph.outDegree(from); i++) {
          if (reachedAt[graph.successor(from, i)] == ShortestDistances.UNREACHABLE) {
            reachedAt[graph.successor(from, i)] = time + 1;
          }
        }
      }
    }
    return reachedAt[goal];
  }
}
