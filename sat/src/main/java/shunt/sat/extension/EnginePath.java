package shunt.sat.extension;

import shunt.sat.engine.Engine;
import shunt.sat.path.PathGraph;
import shunt.sat.store.Literals;

/** One {@link LayeredPath}, built up in the engine's own numbering. */
final class EnginePath implements LayeredPath {
  private final PathGraph graph = new PathGraph();
  private final Engine engine;
  private final String[] families;

  EnginePath(Engine engine, String... families) {
    this.engine = engine;
    this.families = families;
  }

  @Override
  public void addCell(int arcsIn, int arcsOut, boolean mayEnd) {
    graph.addCell(arcsIn, arcsOut, mayEnd);
  }

  @Override
  public void addArc(int tail, int head, int step) {
    graph.addArc(tail, head, step);
  }

  @Override
  public void addLayer(int firstNode, int beyond) {
    graph.addLayer(Literals.of(firstNode, true), Literals.of(beyond, true));
    engine.pathLoader().admitLayer(graph, families);
  }
}
