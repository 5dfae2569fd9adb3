package shunt.mapf.model;

import java.util.Objects;

/**
 * Where a grid lies in the world. Cell (0,0) has its corner at the origin. With no yaw, a cell's x
 * and y grow as the world's do, so row 0 is at the bottom.
 *
 * @param origin in metres
 * @param yaw by how many radians the grid is turned about the origin, anticlockwise
 * @param cellSize the side of a cell, in metres
 */
public record Frame(Point origin, double yaw, double cellSize) {
  /** In binary 0.3 / 0.1 is just below 3, yet that position belongs to cell 3. */
  private static final double SLACK = 1e-7;

  /**
   * Checks the numbers.
   *
   * @throws IllegalArgumentException unless they are finite and the cell size is above 0
   */
  public Frame {
    Objects.requireNonNull(origin, "origin");
    if (!Double.isFinite(yaw) || !Double.isFinite(cellSize) || cellSize <= 0) {
      throw new IllegalArgumentException(
          "a frame needs a finite yaw and a cell size above 0, not " + yaw + " and " + cellSize);
    }
  }

  /** Returns the centre of a cell, in metres. */
  public Point centre(int x, int y) {
    double along = (x + 0.5) * cellSize;
    double across = (y + 0.5) * cellSize;
    double cos = Math.cos(yaw);
    double sin = Math.sin(yaw);
    return new Point(
        origin.x() + cos * along - sin * across, origin.y() + sin * along + cos * across);
  }

  /** Returns the x of the cell that holds a position. A border belongs to the higher cell. */
  public int x(Point position) {
    return cellAlong(position, Math.cos(yaw), Math.sin(yaw));
  }

  /** Returns the y of the cell that holds a position. A border belongs to the higher cell. */
  public int y(Point position) {
    return cellAlong(position, -Math.sin(yaw), Math.cos(yaw));
  }

  private int cellAlong(Point position, double axisX, double axisY) {
    double metres = (position.x() - origin.x()) * axisX + (position.y() - origin.y()) * axisY;
    return (int) Math.floor(metres / cellSize + SLACK);
  }
}
