package shunt.mapf.viewer.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shunt.mapf.model.Lane;
import shunt.mapf.model.Point;
import shunt.mapf.model.Roadmap;

/**
 * Draws a roadmap with its junctions at their own coordinates, if they have any, and straight lanes
 * between them. A typical step is one unit.
 */
final class JunctionLayout {
  /** How far apart lanes between the same junctions are drawn: an agent's width. */
  private static final double LANE_GAP = 0.8;

  /** Keeps a drawing finite, and within reach of the zoom, however short its steps are. */
  private static final double MAX_EXTENT = 1e6;

  private JunctionLayout() {}

  static Drawing of(Roadmap roadmap) {
    Optional<Drawing> own = atOwnPositions(roadmap);
    if (own.isEmpty() && roadmap.lanes().isEmpty()) {
      return RoadmapLayout.of(roadmap);
    }
    Drawing drawing = own.orElseGet(() -> laidOut(roadmap));
    drawing.transform(Math.min(1 / typicalStep(roadmap, drawing), MAX_EXTENT), 0);
    separateLanes(roadmap, drawing);
    drawing.moveToOrigin();
    return drawing;
  }

  /** Lays out the junctions alone: lanes whose lengths fit no plane would tangle the drawing. */
  private static Drawing laidOut(Roadmap roadmap) {
    Roadmap.Builder junctions = Roadmap.builder();
    for (int from = 0; from < roadmap.junctionCount(); from++) {
      junctions.vertex(roadmap.name(from));
    }
    for (int from = 0; from < roadmap.junctionCount(); from++) {
      for (int i = 0; i < roadmap.outDegree(from); i++) {
        if (roadmap.successor(from, i) < roadmap.junctionCount()) {
          junctions.arc(roadmap.name(from), roadmap.name(roadmap.successor(from, i)));
        }
      }
    }
    for (Lane lane : roadmap.lanes()) {
      junctions.arc(roadmap.name(lane.from()), roadmap.name(lane.to()));
    }
    Drawing sparse = RoadmapLayout.of(junctions.build());
    Drawing drawing =
        new Drawing(
            Arrays.copyOf(sparse.xs, roadmap.vertexCount()),
            Arrays.copyOf(sparse.ys, roadmap.vertexCount()));
    for (double[] axis : List.of(drawing.xs, drawing.ys)) {
      for (Lane lane : roadmap.lanes()) {
        for (int step = 1; step < lane.steps(); step++) {
          axis[lane.vertex(step)] =
              axis[lane.from()] + (axis[lane.to()] - axis[lane.from()]) * step / lane.steps();
        }
      }
    }
    return drawing;
  }

  /**
   * Returns a drawing of extent 1 with y upward, unless there are no positions or all are equal.
   */
  private static Optional<Drawing> atOwnPositions(Roadmap roadmap) {
    int count = roadmap.vertexCount();
    if (count == 0 || roadmap.position(0).isEmpty()) {
      return Optional.empty();
    }
    Drawing drawing = new Drawing(new double[count], new double[count]);
    Point first = roadmap.position(0).orElseThrow();
    double extent = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      Point position = roadmap.position(vertex).orElseThrow();
      // Halves, whose difference cannot overflow.
      drawing.xs[vertex] = position.x() / 2 - first.x() / 2;
      drawing.ys[vertex] = first.y() / 2 - position.y() / 2;
      extent =
          Math.max(extent, Math.max(Math.abs(drawing.xs[vertex]), Math.abs(drawing.ys[vertex])));
    }
    if (extent < Double.MIN_NORMAL) {
      return Optional.empty();
    }
    drawing.transform(1 / extent, 0);
    return Optional.of(drawing);
  }

  private static double typicalStep(Roadmap roadmap, Drawing drawing) {
    double[] steps =
        IntStream.range(0, roadmap.vertexCount())
            .boxed()
            .flatMapToDouble(
                from ->
                    IntStream.range(0, roadmap.outDegree(from))
                        .mapToDouble(i -> drawing.distance(from, roadmap.successor(from, i))))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return steps.length > 0 ? steps[steps.length / 2] : 1 / Math.sqrt(roadmap.vertexCount());
  }

  /** Lanes between the same junctions have the same line, on which agents would seem to collide. */
  private static void separateLanes(Roadmap roadmap, Drawing drawing) {
    Map<List<Integer>, List<Lane>> bundles = new HashMap<>();
    for (Lane lane : roadmap.lanes()) {
      List<Integer> ends =
          List.of(Math.min(lane.from(), lane.to()), Math.max(lane.from(), lane.to()));
      bundles.computeIfAbsent(ends, unused -> new ArrayList<>()).add(lane);
    }
    bundles.forEach(
        (ends, lanes) -> {
          int one = ends.get(0);
          int other = ends.get(1);
          // An edge of one step cannot be moved, so lanes keep to its side.
          boolean besideEdge = roadmap.hasEdge(one, other) || roadmap.hasEdge(other, one);
          for (int i = 0; i < lanes.size(); i++) {
            if (drawing.distance(one, other) < LANE_GAP / 100) {
              drawLoop(lanes.get(i), i, drawing);
            } else {
              shift(
                  lanes.get(i),
                  one,
                  other,
                  besideEdge ? i + 1 : i - (lanes.size() - 1) / 2.0,
                  drawing);
            }
          }
        });
  }

  private static void shift(Lane lane, int one, int other, double gaps, Drawing drawing) {
    double factor = gaps * LANE_GAP / drawing.distance(one, other);
    for (int step = 1; step < lane.steps(); step++) {
      drawing.xs[lane.vertex(step)] -= factor * (drawing.ys[other] - drawing.ys[one]);
      drawing.ys[lane.vertex(step)] += factor * (drawing.xs[other] - drawing.xs[one]);
    }
  }

  private static void drawLoop(Lane lane, int rank, Drawing drawing) {
    double radius = lane.steps() / (2 * Math.PI) + rank * LANE_GAP;
    for (int step = 1; step < lane.steps(); step++) {
      double angle = 2 * Math.PI * step / lane.steps();
      drawing.xs[lane.vertex(step)] += radius * Math.sin(angle);
      drawing.ys[lane.vertex(step)] += radius * (Math.cos(angle) - 1);
    }
  }
}
