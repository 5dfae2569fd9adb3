package shunt.sat.path;

import shunt.sat.core.Assigner;
import shunt.sat.core.ObserverSlot;
import shunt.sat.core.Propagator;
import shunt.sat.store.Reasons;

/** Brings the layers of paths into the propagator. */
public final class PathLoader {
  private final PathPropagator paths;
  private final Propagator propagator;
  private final Assigner assigner;
  private final ObserverSlot slot;

  public PathLoader(
      PathPropagator paths, Propagator propagator, Assigner assigner, ObserverSlot slot) {
    this.paths = paths;
    this.propagator = propagator;
    this.assigner = assigner;
    this.slot = slot;
  }

  /** Takes in a graph's last layer, with the family of each of the {@link PathRules} in order. */
  public void admitLayer(PathGraph graph, String[] families) {
    assigner.backtrack(0);
    propagator.paths = paths;
    for (int rule = 0; rule < families.length; rule++) {
      slot.observer.onPathRule(rule, families[rule], graph.cellCount());
    }
    if (paths.admitLayer(graph) != Reasons.NONE || propagator.propagate() != Reasons.NONE) {
      assigner.refute();
    }
  }
}
