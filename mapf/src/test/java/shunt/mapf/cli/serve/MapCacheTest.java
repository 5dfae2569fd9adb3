package shunt.mapf.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Agent;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Components;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

class MapCacheTest {
  private static Graph read(MapCache cache, int width, int height) throws ReadException {
    String text = "{\"map\": {\"dimensions\": [" + width + ", " + height + "]}}";
    return cache.read(Path.of("map"), text.getBytes(UTF_8), new Warnings()).graph();
  }

  /** Returns the distances to a goal as a run gets them, once it has asked for the farthest. */
  private static Distances toGoal(Graph graph, int goal) {
    Instance instance = new Instance(graph, List.of(new Agent("a", graph.vertexCount() - 1, goal)));
    Problem problem = new Components(instance).problems(ConflictRule.SWAP).get(0);
    assertTrue(problem.shortest(0) > 0);
    return problem.toGoal(0);
  }

  @Test
  void theDistancesUsedLongestAgoMakeRoomAndThenTheMaps() throws ReadException {
    MapCache cache = new MapCache(1 << 20);
    Graph graph = read(cache, 100, 100);
    Distances first = toGoal(graph, 0);
    Distances second = toGoal(graph, 1);
    for (int goal = 2; goal < 100; goal++) {
      toGoal(read(cache, 100, 100), goal);
      assertSame(first, toGoal(graph, 0));
      assertTrue(cache.trim() <= 1 << 20);
    }
    assertNotSame(second, toGoal(graph, 1));
    read(cache, 100, 101);
    cache.trim();
    assertNotSame(graph, read(cache, 100, 100));
  }

  @Test
  void aMapTooLargeToKeepLeavesTheOthers() throws ReadException {
    MapCache cache = new MapCache(1 << 20);
    Graph small = read(cache, 5, 5);
    long bytes = cache.trim();
    read(cache, 200, 200);
    assertEquals(bytes, cache.trim());
    assertSame(small, read(cache, 5, 5));
  }

  @Test
  void mapsThatNeverComeAgainDoNotPileUp() throws ReadException {
    MapCache cache = new MapCache(1 << 30);
    Graph first = read(cache, 1, 1);
    for (int width = 2; width < 200; width++) {
      read(cache, width, 1);
      cache.trim();
    }
    assertNotSame(first, read(cache, 1, 1));
  }
}
