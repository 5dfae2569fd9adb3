package shunt.mapf.format;

import java.nio.file.Path;
import java.util.BitSet;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;

/** Parses maps drawn as rows of characters. */
public final class GridRows {
  private static final String FREE = ".GSEgse";
  private static final String BLOCKED = "@OTWotw";

  private GridRows() {}

  /** Returns the grid if the file holds nothing after it. */
  public static Grid requireEnd(TextFile file, Grid grid) throws ReadException {
    if (file.nextDataLine() != null) {
      throw file.error("the map goes on after the " + grid.height() + " rows of its header");
    }
    return grid;
  }

  public static void checkSize(Path file, int line, int width, int height) throws ReadException {
    if (width < 1 || height < 1 || (long) width * height > Limits.MAX_VERTICES) {
      throw new ReadException(
          file,
          line,
          "a map has 1 to " + Limits.MAX_VERTICES + " cells, not " + width + " x " + height);
    }
  }

  /** Reads the rows, which come next. */
  public static Grid read(TextFile file, int width, int height) throws ReadException {
    checkSize(file.path(), file.line(), width, height);
    BitSet blocked = new BitSet();
    for (int y = 0; y < height; y++) {
      String row = file.nextLine();
      if (row == null || row.regionMatches(true, 0, "agents:", 0, 7)) {
        throw file.error("the map ends after " + y + " rows, but its header says " + height);
      }
      row = Fields.unquoted(row);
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
      throw file.error("unknown terrain " + where + "; free is one of .GSE, blocked one of @OTW");
    }
    return blocked;
  }
}
