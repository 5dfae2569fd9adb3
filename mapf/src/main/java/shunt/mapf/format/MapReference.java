package shunt.mapf.format;

import java.nio.file.Path;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Grid;

/** The name and size of a scenario's map, and the line that first gives them. */
public record MapReference(String name, int width, int height, Path file, int line) {
  public void requireSizeOf(Grid grid, Path mapFile) throws ReadException {
    if (width != grid.width() || height != grid.height()) {
      boolean swapped = width == grid.height() && height == grid.width();
      String expected = "the scenario is for a map of " + size(width, height);
      String actual = ", but " + mapFile + " has " + size(grid.width(), grid.height());
      throw new ReadException(
          file, line, expected + actual + (swapped ? "; are x and y swapped?" : ""));
    }
  }

  private static String size(int width, int height) {
    return "width " + width + " and height " + height;
  }
}
