package shunt.mapf.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static List<String> names(Roadmap map) {
    return IntStream.range(0, map.vertexCount()).mapToObj(map::name).toList();
  }

  @Test
  void aLaneIsAChainOfVerticesAfterTheJunctions() {
    Roadmap map = Roadmap.builder().edge("a", "b", 3).edge("b", "a", 3).edge("b", "c", 1).build();
    assertEquals(List.of("a", "b", "c", "a~b:1/3", "a~b:2/3"), names(map));
    assertEquals(List.of(new Lane(0, 1, 3, true, 3)), map.lanes());
    assertEquals(3, map.junctionCount());
    assertTrue(map.hasEdge(0, 3) && map.hasEdge(3, 4) && map.hasEdge(4, 1) && map.isUndirected());
    assertFalse(map.hasEdge(0, 1));
  }

  @Test
  void oppositeOneWayLanesRunSideBySide() {
    Roadmap map = Roadmap.builder().arc("a", "b", 2).arc("b", "a", 2).arc("a", "b", 2).build();
    assertEquals(List.of("a", "b", "a~b:1/2", "b~a:1/2"), names(map));
    assertTrue(map.hasEdge(0, 2) && map.hasEdge(1, 3));
    assertFalse(map.hasEdge(2, 0));
  }

  @Test
  void anInnerVertexNeverTakesAJunctionsName() {
    Roadmap map = Roadmap.builder().edge("a", "b", 2).vertex("a~b:1/2").build();
    assertEquals(List.of("a", "b", "a~b:1/2", "a~b:1/2'"), names(map));
  }

  @Test
  void impossibleLengthsAreRefused() {
    for (int steps : new int[] {0, -1, Limits.MAX_VERTICES, Integer.MAX_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> Roadmap.builder().edge("a", "b", steps));
    }
  }

  @Test
  void positionsAreSpreadAlongALaneIfEveryJunctionHasOne() {
    Roadmap.Builder map = Roadmap.builder().vertex("a", new Point(0, 8)).edge("a", "b", 4);
    assertEquals(Optional.empty(), map.build().position(0));
    assertEquals(
        Optional.of(new Point(1, 6)), map.vertex("b", new Point(4, 0)).build().position(2));
  }

  @Test
  void aFrameTurnsAnticlockwiseAboutItsOrigin() {
    Frame frame = new Frame(new Point(10, 20), Math.PI / 2, 2);
    Point centre = Grid.of("...").in(frame).position(2).orElseThrow();
    assertEquals(9, centre.x(), 1e-9);
    assertEquals(25, centre.y(), 1e-9);
    assertEquals(List.of(2, 0), List.of(frame.x(centre), frame.y(centre)));
  }

  @Test
  void aBorderBelongsToTheHigherCell() {
    Frame frame = new Frame(new Point(0, 0), 0, 0.1);
    assertEquals(3, frame.x(new Point(0.3, 0)));
    assertEquals(-1, frame.y(new Point(0, -0.01)));
  }
}
