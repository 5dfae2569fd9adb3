package shunt.mapf.format.ros;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.Json;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;
import shunt.mapf.model.MapImage;
import shunt.mapf.model.Point;

/**
 * What the YAML file of a ROS map says. The image is read only when the map is cut into cells.
 *
 * @param image as written, and {@code imageLine} where
 * @param resolution the side of a pixel, in metres
 * @param origin the image's lower left corner, about which it is turned by {@code yaw}
 */
public record RosMap(
    Path file,
    String image,
    int imageLine,
    double resolution,
    Point origin,
    double yaw,
    Occupancy occupancy) {

  public static RosMap read(TextFile text, Warnings warnings) throws ReadException {
    return new RosYaml(Document.open(text), warnings).read();
  }

  /** Reads the image, and returns the grid of cells of that many metres. */
  public Grid cut(double cellSize, Warnings warnings) throws ReadException {
    return cut(cellSize, null, warnings);
  }

  /** As {@link #cut(double, Warnings)}, from the image file's content if the caller has it. */
  public Grid cut(double cellSize, byte @Nullable [] content, Warnings warnings)
      throws ReadException {
    Path path = findImage();
    MapImage picture;
    Tiling tiling;
    try (ImageFile source =
        ImageFile.open(
            path,
            content == null ? Files.newInputStream(path) : new ByteArrayInputStream(content))) {
      requirePixelLimit(path, source.width(), source.height());
      tiling = new Tiling(source.width(), source.height(), cellSize / resolution);
      requireCellLimit(tiling, cellSize);
      Occupancy.Painter painter = occupancy.painter(source.width(), source.height());
      source.decode(painter);
      picture = MapImage.of(source.width(), painter.greys(), resolution);
      if (painter.tookUnknownForFree()) {
        warnings.add(
            file,
            0,
            "the grey 205, which map_saver writes for unknown space, is free under this"
                + " free_thresh, as it is in ROS; set free_thresh: 0.196 to block it");
      }
    } catch (ReadException known) {
      throw known;
    } catch (IOException failure) {
      throw new ReadException(path, 0, "cannot read: " + FileErrors.describe(failure));
    }
    Grid grid = tiling.cut(picture);
    if (grid.vertexCount() == 0) {
      throw new ReadException(
          file,
          0,
          "no cell of "
              + Json.decimal(cellSize)
              + " m is wholly free; use a smaller --cell-size,"
              + " or check negate, mode and free_thresh");
    }
    return grid.in(new Frame(origin, yaw, cellSize), picture);
  }

  /** Looks beside this file too: map_saver writes a path that is wrong once the two have moved. */
  public Path findImage() throws ReadException {
    String name = image.replace('\\', '/');
    try {
      for (String candidate : List.of(image, name, name.substring(name.lastIndexOf('/') + 1))) {
        if (Files.isRegularFile(file.resolveSibling(candidate))) {
          return file.resolveSibling(candidate);
        }
      }
    } catch (InvalidPathException impossible) {
      throw new ReadException(file, imageLine, "no file can have the name " + Fields.quote(image));
    }
    throw new ReadException(
        file, imageLine, "the image " + file.resolveSibling(image) + " does not exist");
  }

  private static void requirePixelLimit(Path path, int width, int height) throws ReadException {
    if (Math.min(width, height) < 1
        || Math.max(width, height) > ImageFile.MAX_SIDE
        || (long) width * height > Limits.MAX_PIXELS) {
      throw new ReadException(
          path,
          0,
          "the limit for an image is "
              + Limits.MAX_PIXELS
              + " pixels, and 1 to "
              + ImageFile.MAX_SIDE
              + " on a side, but this has "
              + width
              + " x "
              + height
              + "; crop it or scale it down");
    }
  }

  private void requireCellLimit(Tiling tiling, double cellSize) throws ReadException {
    if ((long) tiling.columns() * tiling.rows() > Limits.MAX_VERTICES) {
      throw new ReadException(
          file,
          0,
          "cells of "
              + Json.decimal(cellSize)
              + " m make a grid of "
              + tiling.columns()
              + " x "
              + tiling.rows()
              + ", but the limit is "
              + Limits.MAX_VERTICES
              + " cells; use a larger --cell-size");
    }
  }
}
