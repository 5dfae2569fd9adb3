package shunt.mapf.viewer.page;

import java.util.Arrays;
import java.util.Random;

/**
 * Draws one connected part so that distances on the page match those in the graph: sparse stress
 * majorisation, in which a vertex heeds those near it, and a few pivots that stand for all others.
 */
final class StressLayout {
  private static final int MAX_PIVOTS = 30;
  private static final int MAX_NEAR = 150;
  private static final int MAX_SWEEPS = 200;

  /** Caps on the pairs kept and the pairs visited, so that a huge graph gets a rougher drawing. */
  private static final int PAIR_BUDGET = 4_000_000;

  private static final int WORK_BUDGET = 100_000_000;

  private final int size;
  private final int sweeps;
  private final int[] pivots;
  private final int[][] pivotDistances;
  private final int[][] near;
  private final int[][] nearDistances;

  /** Prepares to draw {@code vertices}, where {@code index} gives each one's place among them. */
  StressLayout(Hops hops, int[] vertices, int[] index) {
    size = vertices.length;
    int pairsEach = Math.max(4, PAIR_BUDGET / index.length);
    pivots = new int[Math.min(size, Math.min(pairsEach, MAX_PIVOTS))];
    pivotDistances = new int[pivots.length][];
    choosePivots(hops, vertices);
    int nearCount = Math.min(size, Math.min(pairsEach, MAX_NEAR));
    sweeps = Math.min(MAX_SWEEPS, WORK_BUDGET / index.length / (nearCount + pivots.length));
    near = new int[size][];
    nearDistances = new int[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      int[] found = hops.nearest(vertices[vertex], nearCount);
      nearDistances[vertex] = hops.distances(found);
      Arrays.setAll(found, i -> index[found[i]]);
      near[vertex] = found;
    }
  }

  /** Each pivot is the vertex farthest from those before it. */
  private void choosePivots(Hops hops, int[] vertices) {
    int[] gap = new int[size];
    Arrays.fill(gap, Integer.MAX_VALUE);
    int farthest = size - 1;
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      pivots[pivot] = farthest;
      hops.nearest(vertices[farthest], size);
      pivotDistances[pivot] = hops.distances(vertices);
      gap[farthest] = 0;
      for (int vertex = 0; vertex < size; vertex++) {
        gap[vertex] = Math.min(gap[vertex], pivotDistances[pivot][vertex]);
        farthest = gap[vertex] > gap[farthest] ? vertex : farthest;
      }
    }
  }

  Drawing draw() {
    Random random = new Random(0);
    Drawing drawing = PivotProjection.of(pivotDistances, random);
    scaleToPivot(drawing);
    // Vertices that the pivots cannot tell apart lie on one point, and need a push.
    for (int vertex = 0; vertex < size; vertex++) {
      drawing.xs[vertex] += random.nextDouble(-0.1, 0.1);
      drawing.ys[vertex] += random.nextDouble(-0.1, 0.1);
    }
    for (int sweep = 0; sweep < sweeps && size > 1; sweep++) {
      for (int vertex = 0; vertex < size; vertex++) {
        settle(drawing, vertex);
      }
    }
    straighten(drawing);
    drawing.moveToOrigin();
    return drawing;
  }

  private void scaleToPivot(Drawing drawing) {
    double wanted = 0;
    double drawn = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      wanted += pivotDistances[0][vertex];
      drawn += drawing.distance(pivots[0], vertex);
    }
    drawing.transform(drawn > 0 ? wanted / drawn : 1, 0);
  }

  /** Moves a vertex to the weighted mean of the places where the others would have it. */
  private void settle(Drawing drawing, int vertex) {
    int nearCount = near[vertex].length;
    double verticesPerPivot = (double) (size - nearCount) / pivots.length;
    double x = 0;
    double y = 0;
    double total = 0;
    for (int i = 1; i < nearCount + pivots.length; i++) {
      boolean isNear = i < nearCount;
      int other = isNear ? near[vertex][i] : pivots[i - nearCount];
      double wanted = isNear ? nearDistances[vertex][i] : pivotDistances[i - nearCount][vertex];
      if (isNear || wanted >= nearDistances[vertex][nearCount - 1]) {
        double weight = (isNear ? 1 : verticesPerPivot) / (wanted * wanted);
        double stretch = wanted / Math.max(drawing.distance(vertex, other), 1e-9);
        x += weight * (drawing.xs[other] + stretch * (drawing.xs[vertex] - drawing.xs[other]));
        y += weight * (drawing.ys[other] + stretch * (drawing.ys[vertex] - drawing.ys[other]));
        total += weight;
      }
    }
    drawing.xs[vertex] = x / total;
    drawing.ys[vertex] = y / total;
  }

  /** Turns the drawing so that edges run level or upright as far as they can, and it lies wide. */
  private void straighten(Drawing drawing) {
    double cos = 0;
    double sin = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      for (int i = 1; i < near[vertex].length && nearDistances[vertex][i] == 1; i++) {
        int other = near[vertex][i];
        double dy = drawing.ys[other] - drawing.ys[vertex];
        double angle = Math.atan2(dy, drawing.xs[other] - drawing.xs[vertex]);
        cos += Math.cos(4 * angle);
        sin += Math.sin(4 * angle);
      }
    }
    drawing.transform(1, -Math.atan2(sin, cos) / 4);
    drawing.moveToOrigin();
    if (drawing.height() > drawing.width()) {
      drawing.transform(1, Math.PI / 2);
    }
  }
}
