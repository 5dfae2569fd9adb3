package shunt.mapf.format.paper;

import java.util.List;
import shunt.mapf.format.GridRows;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;

/** Reads the paper's maps and agents, and BGU files. All of them give the row before the column. */
public final class PaperFiles {
  private PaperFiles() {}

  public static InstancePart readMap(TextFile file) throws ReadException {
    return new InstancePart(file.path(), GridRows.requireEnd(file, readGrid(file)), null, null);
  }

  public static InstancePart readAgents(TextFile file) throws ReadException {
    return new InstancePart(file.path(), null, CountedAgents.PAPER.read(file), null);
  }

  /** Reads an id, which may be missing, then {@code Grid:} and {@code Agents:} with their lines. */
  public static InstancePart readBgu(TextFile file) throws ReadException {
    if (!beginsBguGrid(file.requireLine("'Grid:'"))) {
      file.requireLine("'Grid:'");
    }
    Grid grid = readGrid(file);
    String line = file.requireLine("the line 'Agents:'");
    if (!isHeading(line, "agents:")) {
      throw file.error(
          "expected 'Agents:' after " + grid.height() + " rows, not " + Fields.quote(line));
    }
    return new InstancePart(file.path(), grid, CountedAgents.BGU.read(file), null);
  }

  public static boolean beginsBguGrid(String line) {
    return isHeading(line, "grid:");
  }

  private static boolean isHeading(String line, String heading) {
    return String.join("", Fields.numbers(line)).equalsIgnoreCase(heading);
  }

  /** Reads a line {@code rows,cols} and then the rows. */
  private static Grid readGrid(TextFile file) throws ReadException {
    String line = file.requireLine("the line 'rows,cols'");
    List<String> fields = Fields.numbers(line);
    if (fields.size() != 2) {
      throw file.error("expected 'rows,cols', not " + Fields.quote(line));
    }
    int height = Fields.integer(file, fields.get(0), "the number of rows");
    int width = Fields.integer(file, fields.get(1), "the number of columns");
    return GridRows.read(file, width, height);
  }
}
