package shunt.mapf.file;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;

/** Parses maps drawn as rows of characters. */
final class GridText {
  private static final String FREE = ".GSgs";
  private static final String BLOCKED = "@OTWotw";

  private GridText() {}

  /** Reads a whole Moving AI map: header lines in any order, {@code map}, and the rows. */
  static Grid readMovingAi(TextFile file) throws ReadException {
    int width = -1;
    int height = -1;
    while (true) {
      String line = file.requireLine("the line 'map'");
      List<String> fields = Fields.split(line.toLowerCase(Locale.ROOT), ":=");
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
    return requireEnd(file, readRows(file, width, height));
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

  /** Reads a line {@code rows,cols} and then the rows. */
  static Grid readCounted(TextFile file) throws ReadException {
    String line = file.requireLine("the line 'rows,cols'");
    List<String> fields = Fields.numbers(line);
    if (fields.size() != 2) {
      throw file.error("expected 'rows,cols', not " + Fields.quote(line));
    }
    int height = Fields.integer(file, fields.get(0), "the number of rows");
    int width = Fields.integer(file, fields.get(1), "the number of columns");
    return readRows(file, width, height);
  }

  /** Returns the grid if the file holds nothing after it. */
  static Grid requireEnd(TextFile file, Grid grid) throws ReadException {
    if (file.nextLine() != null) {
      throw file.error("the map goes on after the " + grid.height() + " rows of its header");
    }
    return grid;
  }

  static void checkSize(Path file, int line, int width, int height) throws ReadException {
    if (width < 1 || height < 1 || (long) width * height > Limits.MAX_VERTICES) {
      throw new ReadException(
          file,
          line,
          "a map has 1 to " + Limits.MAX_VERTICES + " cells, not " + width + " x " + height);
    }
  }

  private static Grid readRows(TextFile file, int width, int height) throws ReadException {
    checkSize(file.path(), file.line(), width, height);
    BitSet blocked = new BitSet();
    for (int y = 0; y < height; y++) {
      String row = file.nextLine();
      if (row == null || row.equalsIgnoreCase("agents:")) {
        throw file.error("the map ends after " + y + " rows, but its header says " + height);
      }
      for (int x = 0; x < Math.min(row.length(), width); x++) {
        char symbol = row.charAt(x);
        if (symbol != '.' && isBlocked(file, symbol, x)) {
          blocked.set(y * width + x);
        }
      }
      if (row.length() != width) {
        String hint = y == 0 && row.length() == height ? "; are width and height swapped?" : "";
        throw file.error(
            "the row has " + row.length() + " cells, but the header says " + width + hint);
      }
    }
    return Grid.of(width, height, new Obstacles(width, blocked));
  }

  private static boolean isBlocked(TextFile file, char symbol, int x) throws ReadException {
    boolean blocked = BLOCKED.indexOf(symbol) >= 0;
    if (!blocked && FREE.indexOf(symbol) < 0) {
      String where = Fields.quote(String.valueOf(symbol)) + " at x=" + x;
      throw file.error("unknown terrain " + where + "; free is one of .GS, blocked one of @OTW");
    }
    return blocked;
  }
}
