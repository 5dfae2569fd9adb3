package shunt.mapf.viewer.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import shunt.mapf.model.Point;
import shunt.mapf.model.Roadmap;

class JunctionLayoutTest {
  private static Roadmap.Builder corner(double side) {
    return Roadmap.builder()
        .vertex("a", new Point(-side, -side))
        .vertex("b", new Point(side, -side))
        .vertex("c", new Point(side, side))
        .edge("a", "b", 2)
        .edge("b", "c", 2);
  }

  @Test
  void ownCoordinatesKeepTheirShapeInAnyUnit() {
    for (double side : new double[] {1e-300, 1, 5000, Double.MAX_VALUE}) {
      Drawing drawing = JunctionLayout.of(corner(side).build());
      assertArrayEquals(new double[] {0.6, 2.6, 2.6, 1.6, 2.6}, drawing.xs, 1e-6);
      assertArrayEquals(new double[] {2.6, 2.6, 0.6, 2.6, 1.6}, drawing.ys, 1e-6);
    }
  }

  @Test
  void withoutUsableCoordinatesLanesAreStillStraight() {
    Drawing drawing = JunctionLayout.of(corner(0).build());
    assertEquals(2, drawing.distance(0, 1), 0.1);
    assertEquals(drawing.distance(0, 1), drawing.distance(0, 3) + drawing.distance(3, 1), 1e-6);
  }

  @Test
  void parallelLanesAndLoopsDoNotOverlap() {
    Roadmap roadmap = corner(1).arc("a", "b", 2).arc("b", "a", 2).arc("a", "a", 4).build();
    Drawing drawing = JunctionLayout.of(roadmap);
    for (int one = 0; one < roadmap.vertexCount(); one++) {
      for (int other = 0; other < one; other++) {
        assertTrue(
            drawing.distance(one, other) > 0.3, roadmap.name(one) + " " + roadmap.name(other));
      }
    }
  }
}
