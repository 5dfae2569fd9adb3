package shunt.mapf.format.lines;

import java.util.ArrayList;
import java.util.List;
import shunt.mapf.format.Place;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/** Reads the cells in parentheses that make up a line. */
final class Cells {
  private Cells() {}

  static List<Place> read(TextFile file, String line, int from, boolean rowFirst)
      throws ReadException {
    List<Place> cells = new ArrayList<>();
    for (int at = from; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == ',' || c == '-' || c == '>' || TextFile.isBlank(c)) {
        continue;
      }
      int close = c == '(' ? line.indexOf(')', at) : -1;
      List<String> pair = close < 0 ? List.of() : Fields.numbers(line.substring(at + 1, close));
      if (pair.size() != 2 && !(pair.size() == 3 && isOrientation(pair.get(2)))) {
        String shape = rowFirst ? "(row,col)" : "(x,y)";
        throw file.error("expected " + shape + ", not " + Fields.quote(line.substring(at)));
      }
      int first = Fields.integer(file, pair.get(0), "a coordinate");
      int second = Fields.integer(file, pair.get(1), "a coordinate");
      cells.add(
          rowFirst ? new Place.Cell(second, first, true) : new Place.Cell(first, second, false));
      at = close;
    }
    return cells;
  }

  // A word such as mapf-visualizer's X_PLUS. A third number could be a time or a height.
  private static boolean isOrientation(String field) {
    return Character.isLetter(field.charAt(0));
  }
}
