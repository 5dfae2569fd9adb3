package shunt.mapf.format;

import shunt.mapf.io.Json;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Grid;
import shunt.mapf.model.MapImage;
import shunt.mapf.model.Point;

/** Explains, in the user's metres, why a position on a robot's map cannot be used. */
final class Metres {
  private Metres() {}

  static String label(Point point) {
    return "(" + Json.decimal(point.x()) + ", " + Json.decimal(point.y()) + ")";
  }

  /** Says why a position is on no free cell and what to change, in words that follow "is". */
  static String whyNotFree(Point position, Grid grid, Frame frame) {
    int x = frame.x(position);
    int y = frame.y(position);
    if (!grid.contains(x, y)) {
      return "off the map, whose cells run from "
          + label(frame.centre(0, 0))
          + " to "
          + label(frame.centre(grid.width() - 1, grid.height() - 1))
          + "; give metres in the map's frame, and check the map's origin";
    }
    String cell = "cell (" + x + "," + y + ")";
    String move =
        "move it to a free cell, such as that at " + label(nearestFree(position, grid, frame));
    int grey = grid.image().map(image -> greyAt(position, image, frame)).orElse(MapImage.OCCUPIED);
    if (grey == MapImage.FREE) {
      return "in the blocked "
          + cell
          + ", which also covers space that is not free; "
          + move
          + ", or use a --cell-size below "
          + Json.decimal(frame.cellSize());
    }
    return (grey == MapImage.OCCUPIED ? "on an obstacle" : "in unknown space")
        + ", in the blocked "
        + cell
        + "; "
        + move;
  }

  private static int greyAt(Point position, MapImage image, Frame cells) {
    Frame pixels = new Frame(cells.origin(), cells.yaw(), image.resolution());
    int column = Math.max(0, pixels.x(position));
    int up = Math.max(0, pixels.y(position));
    return column < image.width() && up < image.height()
        ? image.grey(column, image.height() - 1 - up)
        : MapImage.FREE / 2;
  }

  private static Point nearestFree(Point position, Grid grid, Frame frame) {
    Point nearest = position;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; vertex < grid.vertexCount(); vertex++) {
      Point centre = frame.centre(grid.x(vertex), grid.y(vertex));
      double dx = centre.x() - position.x();
      double dy = centre.y() - position.y();
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        nearest = centre;
      }
    }
    return nearest;
  }
}
