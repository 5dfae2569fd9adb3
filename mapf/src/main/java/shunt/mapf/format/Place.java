package shunt.mapf.format;

import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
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
  }
}
