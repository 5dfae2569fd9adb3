package shunt.mapf.format.movingai;

import java.util.List;
import java.util.Locale;
import shunt.mapf.format.GridRows;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;

/** Reads a Moving AI map. The League of Robot Runners uses the same. */
public final class MovingAiMap {
  private MovingAiMap() {}

  /** Reads header lines in any order, {@code map}, and the rows. */
  public static Grid read(TextFile file) throws ReadException {
    int width = -1;
    int height = -1;
    while (true) {
      String line = file.requireLine("the line 'map'");
      List<String> fields = Fields.split(line.toLowerCase(Locale.ROOT), ":=\"");
      String key = fields.isEmpty() ? "" : fields.get(0);
      if (key.equals("map") && fields.size() == 1) {
        break;
      } else if (key.equals("width") && fields.size() == 2) {
        width = side(file, key, fields.get(1), width);
      } else if (key.equals("height") && fields.size() == 2) {
        height = side(file, key, fields.get(1), height);
      } else if (!key.equals("type")) {
        throw file.error(
            "expected 'type', 'height N', 'width N' or 'map', not " + Fields.quote(line));
      }
    }
    if (width < 0 || height < 0) {
      throw file.error("the header gives no " + (width < 0 ? "width" : "height"));
    }
    return GridRows.requireEnd(file, GridRows.read(file, width, height));
  }

  private static int side(TextFile file, String key, String text, int earlier)
      throws ReadException {
    int value = Fields.integer(file, text, "the " + key);
    if (earlier >= 0) {
      throw file.error("the " + key + " is given twice");
    }
    if (value < 1) {
      throw file.error("the " + key + " must be 1 or more, not " + value);
    }
    return value;
  }
}
