package shunt.mapf.format;

import java.util.stream.IntStream;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Spelling;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Point;
import shunt.mapf.model.Roadmap;

/** A place as a file gives it, which may or may not be a vertex of the graph. */
public sealed interface Place {
  int NOWHERE = -1;

  /** Reads {@code [x, y]} or a name. */
  static Place read(Document document, String what) throws ReadException {
    if (!document.isPair()) {
      return new Named(document.scalar(what));
    }
    Document.Pair pair = document.pair(what);
    return new Cell(pair.x(), pair.y(), false);
  }

  /** Reads a start or goal: a name, or {@code [x, y]}, which only the map tells to be metres. */
  static Place readOfAgent(Document document, String what) throws ReadException {
    if (!document.isPair()) {
      return new Named(document.scalar(what));
    }
    Document.RealPair pair = document.realPair(what);
    return new Position(new Point(pair.x(), pair.y()));
  }

  /** Returns the place as it is meant on a graph. */
  default Place meantOn(Graph graph) {
    return this;
  }

  /** Returns the vertex, or {@link #NOWHERE}. */
  int vertexOn(Graph graph);

  /** Returns the place in the file's own terms. */
  String label();

  /** Says why this is no vertex, in words that follow "is". */
  String whyNotOn(Graph graph);

  /** A cell; {@code rowFirst} tells that the file writes y before x. */
  record Cell(int x, int y, boolean rowFirst) implements Place {
    @Override
    public int vertexOn(Graph graph) {
      return graph instanceof Grid grid && grid.isFree(x, y) ? grid.vertex(x, y) : NOWHERE;
    }

    @Override
    public String label() {
      return rowFirst ? "(row " + y + ", column " + x + ")" : "(" + x + "," + y + ")";
    }

    @Override
    public String whyNotOn(Graph graph) {
      if (!(graph instanceof Grid grid)) {
        return "a cell, but a roadmap's vertices have names";
      }
      return grid.contains(x, y)
          ? "blocked"
          : "off the map of width " + grid.width() + " and height " + grid.height();
    }

    public Cell swapped() {
      return new Cell(y, x, rowFirst);
    }

    String order() {
      return rowFirst ? "row, then column" : "x (column), then y (row)";
    }
  }

  /** Metres, on a grid that has a frame. On any other graph, whole numbers mean a cell. */
  record Position(Point point) implements Place {
    @Override
    public Place meantOn(Graph graph) {
      boolean whole = point.x() == (int) point.x() && point.y() == (int) point.y();
      boolean metres = graph instanceof Grid grid && grid.frame().isPresent();
      return whole && !metres ? new Cell((int) point.x(), (int) point.y(), false) : this;
    }

    @Override
    public int vertexOn(Graph graph) {
      if (graph instanceof Grid grid && grid.frame().isPresent()) {
        Frame frame = grid.frame().get();
        return new Cell(frame.x(point), frame.y(point), false).vertexOn(grid);
      }
      return NOWHERE;
    }

    @Override
    public String label() {
      return Metres.label(point);
    }

    @Override
    public String whyNotOn(Graph graph) {
      if (!(graph instanceof Grid grid)) {
        return "a position, but a roadmap's vertices have names";
      }
      return grid.frame().isPresent()
          ? Metres.whyNotFree(point, grid, grid.frame().get())
          : "no cell of this map; a cell is two whole numbers, and only a ROS map takes metres";
    }
  }

  /** A vertex of a roadmap. */
  record Named(String name) implements Place {
    @Override
    public int vertexOn(Graph graph) {
      return graph instanceof Roadmap map && map.contains(name) ? map.vertex(name) : NOWHERE;
    }

    @Override
    public String label() {
      return Fields.quote(name);
    }

    @Override
    public String whyNotOn(Graph graph) {
      return graph instanceof Grid ? "a name, but a grid has cells" : "no vertex of the roadmap";
    }

    /** Returns a hint at the junction that may have been meant, or nothing. */
    String hint(Roadmap map) {
      return Spelling.hint(
          name, IntStream.range(0, map.junctionCount()).mapToObj(map::name).toList());
    }
  }
}
