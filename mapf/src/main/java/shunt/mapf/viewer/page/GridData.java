package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Grid;
import shunt.mapf.model.MapImage;

/** Writes a grid as the field that grid.js reads. */
final class GridData {
  /** A larger picture is shrunk: browsers refuse very long canvases. */
  private static final int MAX_PICTURE_SIDE = 4096;

  private GridData() {}

  static void write(Grid grid, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("grid");
    json.writeNumberField("width", grid.width());
    json.writeNumberField("height", grid.height());
    json.writeNumberField("vertexCount", grid.vertexCount());
    writeRuns(grid, json);
    if (grid.frame().isPresent()) {
      Frame frame = grid.frame().get();
      json.writeObjectFieldStart("frame");
      json.writeNumberField("x", frame.origin().x());
      json.writeNumberField("y", frame.origin().y());
      json.writeNumberField("yaw", frame.yaw());
      json.writeNumberField("cellSize", frame.cellSize());
      json.writeEndObject();
      if (grid.image().isPresent()) {
        writePicture(grid.image().get(), frame, json);
      }
    }
    json.writeEndObject();
  }

  private static void writeRuns(Grid grid, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("runs");
    boolean free = true;
    int run = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (grid.isFree(x, y) != free) {
          json.writeNumber(run);
          free = !free;
          run = 0;
        }
        run++;
      }
    }
    json.writeNumber(run);
    json.writeEndArray();
  }

  private static void writePicture(MapImage image, Frame frame, JsonGenerator json)
      throws IOException {
    int shrink = (Math.max(image.width(), image.height()) - 1) / MAX_PICTURE_SIDE + 1;
    int width = (image.width() - 1) / shrink + 1;
    int height = (image.height() - 1) / shrink + 1;
    json.writeObjectFieldStart("picture");
    json.writeNumberField("width", width);
    json.writeNumberField("height", height);
    json.writeNumberField("cellsPerPixel", shrink * image.resolution() / frame.cellSize());
    json.writeBinaryField("greys", deflated(darkestOfBlocks(image, shrink, width, height)));
    json.writeEndObject();
  }

  /** The darkest, so that thin walls stay. Blocks count from the bottom left, as cells do. */
  private static byte[] darkestOfBlocks(MapImage image, int side, int width, int height) {
    byte[] greys = new byte[width * height];
    Arrays.fill(greys, (byte) MapImage.FREE);
    int rows = image.height();
    for (int row = 0; row < rows; row++) {
      int first = (height - 1 - (rows - 1 - row) / side) * width;
      for (int column = 0; column < image.width(); column++) {
        int block = first + column / side;
        greys[block] = (byte) Math.min(greys[block] & 0xff, image.grey(column, row));
      }
    }
    return greys;
  }

  private static byte[] deflated(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
