package shunt.sat;

import shunt.sat.extension.LayeredPath;

/** Brings one {@link LayeredPath} into an engine. */
final class PathLoader implements LayeredPath {
  private final Engine engine;
  private final PathGraph graph = new PathGraph();
  private final String[] families;

  /** Takes the family of each of the {@link PathRules}, in their order. */
  PathLoader(Engine engine, String... families) {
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
    engine.backtrack(0);
    for (int rule = 0; engine.attribution != null && rule < families.length; rule++) {
      engine.attribution.onPathRule(rule, families[rule], graph.cellCount());
    }
    PathPropagator paths = engine.paths();
    if (paths.admitLayer(graph) != Reasons.NONE || engine.propagator.propagate() != Reasons.NONE) {
      engine.refute();
    }
  }
}
