package shunt.mapf.format.ros;

import shunt.mapf.model.Grid;
import shunt.mapf.model.MapImage;

/**
 * Cuts an image into square cells, from its lower left corner. A cell is free only if every pixel
 * that it overlaps is. One that reaches past the top or right edge is blocked.
 *
 * @param side of a cell, in pixels; it need not be whole
 */
record Tiling(int width, int height, double side) {
  /** ROS holds a resolution in 32 bits, so 0.05 may come as 0.0500000007. */
  private static final double SLACK = 1e-7;

  int columns() {
    return cellsOver(width);
  }

  int rows() {
    return cellsOver(height);
  }

  private int cellsOver(int pixels) {
    return Math.max(1, (int) Math.ceil(pixels / side * (1 - SLACK)));
  }

  Grid cut(MapImage image) {
    return Grid.of(columns(), rows(), (x, y) -> isFree(image, x, y));
  }

  private boolean isFree(MapImage image, int x, int y) {
    int right = firstPixelAfter(x);
    int top = firstPixelAfter(y);
    if (right > width || top > height) {
      return false;
    }
    for (int up = firstPixel(y); up < top; up++) {
      for (int column = firstPixel(x); column < right; column++) {
        if (image.grey(column, height - 1 - up) != MapImage.FREE) {
          return false;
        }
      }
    }
    return true;
  }

  private int firstPixel(int cell) {
    return (int) (cell * side * (1 + SLACK));
  }

  private int firstPixelAfter(int cell) {
    return Math.max(firstPixel(cell) + 1, (int) Math.ceil((cell + 1) * side * (1 - SLACK)));
  }
}
