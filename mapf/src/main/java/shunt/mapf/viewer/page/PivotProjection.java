package shunt.mapf.viewer.page;

import java.util.Arrays;
import java.util.Random;

/** A rough drawing, true to the large-scale shape: pivot multidimensional scaling. */
final class PivotProjection {
  private static final int POWER_ITERATIONS = 100;

  private PivotProjection() {}

  /** Projects the vertices, of which {@code distances[p][v]} is the distance from pivot p. */
  static Drawing of(int[][] distances, Random random) {
    double[][] centred = doublyCentredSquares(distances);
    double[] xs = extractAxis(centred, random);
    return new Drawing(xs, extractAxis(centred, random));
  }

  private static double[][] doublyCentredSquares(int[][] distances) {
    double[][] rows = new double[distances.length][distances[0].length];
    double[] columnMeans = new double[distances[0].length];
    for (int pivot = 0; pivot < rows.length; pivot++) {
      double[] row = rows[pivot];
      for (int vertex = 0; vertex < row.length; vertex++) {
        row[vertex] = (double) distances[pivot][vertex] * distances[pivot][vertex];
      }
      double mean = Arrays.stream(row).sum() / row.length;
      Arrays.setAll(row, vertex -> row[vertex] - mean);
      addMultiple(columnMeans, 1.0 / rows.length, row);
    }
    for (double[] row : rows) {
      addMultiple(row, -1, columnMeans);
    }
    return rows;
  }

  /**
   * Returns the vertices' coordinates along the rows' main direction, and removes that from them.
   */
  private static double[] extractAxis(double[][] rows, Random random) {
    double[][] products = new double[rows.length][rows.length];
    for (int one = 0; one < rows.length; one++) {
      for (int other = 0; other <= one; other++) {
        products[one][other] = dot(rows[one], rows[other]);
        products[other][one] = products[one][other];
      }
    }
    double[] weights = random.doubles(rows.length, -1, 1).toArray();
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      double[] next = combine(products, weights);
      weights = scaled(next, 1 / (Math.sqrt(dot(next, next)) + Double.MIN_NORMAL));
    }
    double[] axis = combine(rows, weights);
    for (int pivot = 0; pivot < rows.length; pivot++) {
      addMultiple(rows[pivot], -weights[pivot], axis);
    }
    // The rows hold squared distances, so an axis comes out as long as its true length squared.
    return scaled(axis, 1 / (Math.pow(dot(axis, axis), 0.25) + Double.MIN_NORMAL));
  }

  private static double[] combine(double[][] rows, double[] weights) {
    double[] sum = new double[rows[0].length];
    for (int row = 0; row < rows.length; row++) {
      addMultiple(sum, weights[row], rows[row]);
    }
    return sum;
  }

  private static double[] scaled(double[] vector, double factor) {
    double[] result = new double[vector.length];
    addMultiple(result, factor, vector);
    return result;
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
