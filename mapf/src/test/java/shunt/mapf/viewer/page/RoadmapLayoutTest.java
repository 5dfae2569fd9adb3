package shunt.mapf.viewer.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Roadmap;

class RoadmapLayoutTest {
  @Example
  void latticeComesOutFlatStraightAndWide() {
    Graph lattice = Grid.of(12, 30, (x, y) -> true);
    Drawing drawing = RoadmapLayout.of(lattice);
    for (int from = 0; from < lattice.vertexCount(); from++) {
      for (int i = 0; i < lattice.outDegree(from); i++) {
        int to = lattice.successor(from, i);
        double across = Math.abs(drawing.xs[from] - drawing.xs[to]);
        double down = Math.abs(drawing.ys[from] - drawing.ys[to]);
        assertEquals(1.2, Math.max(across, down), 0.5);
        assertEquals(0, Math.min(across, down), 0.4);
      }
    }
    assertTrue(leastGap(drawing) > 0.7);
    assertTrue(drawing.width() > 1.5 * drawing.height());
  }

  @Example
  void leavesOfStarSpreadOut() {
    Roadmap.Builder star = Roadmap.builder();
    for (int leaf = 0; leaf < 8; leaf++) {
      star.arc("leaf" + leaf, "hub");
    }
    assertTrue(leastGap(RoadmapLayout.of(star.build())) > 0.6);
  }

  @Property(seed = "1", tries = 60)
  void anyGraphGetsDistinctPointsWithinItsFrame(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int arcs) {
    Random random = new Random(seed);
    Roadmap.Builder builder = Roadmap.builder();
    for (int arc = 0; arc < arcs; arc++) {
      builder.arc("v" + random.nextInt(30), "v" + random.nextInt(30));
    }
    Drawing drawing = RoadmapLayout.of(builder.build());
    for (int vertex = 0; vertex < drawing.xs.length; vertex++) {
      assertTrue(drawing.xs[vertex] > 0 && drawing.xs[vertex] < drawing.width());
      assertTrue(drawing.ys[vertex] > 0 && drawing.ys[vertex] < drawing.height());
    }
    assertTrue(leastGap(drawing) > 0.1);
    assertArrayEquals(drawing.xs, RoadmapLayout.of(builder.build()).xs);
  }

  private static double leastGap(Drawing drawing) {
    double least = Double.POSITIVE_INFINITY;
    for (int one = 0; one < drawing.xs.length; one++) {
      for (int other = 0; other < one; other++) {
        least = Math.min(least, drawing.distance(one, other));
      }
    }
    return least;
  }
}
