package shunt.sat.path;

import shunt.sat.core.NativeConstraints;
import shunt.sat.path.PathLayers.Layer;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.PathReasons;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/**
 * Decides which {@link PathRules} an assignment makes worth checking, and when. Nothing is watched:
 * a false node has its neighbours checked. Most false nodes have no part in the coming conflict, so
 * those that had none in a recent one go last.
 */
public final class PathPropagator implements NativeConstraints {
  private final PathRules rules;
  private final Trail trail;
  private final VariableOrder order;
  private final PathLayers layers;
  private final PathReasons reasons;
  private final LiteralQueue urgent = new LiteralQueue();
  private final LiteralQueue recentNodes = new LiteralQueue();
  private final LiteralQueue otherNodes = new LiteralQueue();

  public PathPropagator(Trail trail, VariableOrder order, PathReasons reasons, Counters counters) {
    this.trail = trail;
    this.order = order;
    this.reasons = reasons;
    layers = new PathLayers(trail);
    rules = new PathRules(trail, layers, reasons, counters);
    layers.resize(trail.capacity());
  }

  @Override
  public void resize(int variables) {
    layers.resize(variables);
  }

  /** Takes in a graph's last layer, on level 0, and returns a conflict or none. */
  public int admitLayer(PathGraph graph) {
    layers.addLastOf(graph);
    int conflict = Reasons.NONE;
    for (int cell = 0; cell < graph.cellCount() && conflict == Reasons.NONE; cell++) {
      conflict = rules.checkPredecessors(graph, cell, graph.lastLayer);
    }
    return conflict;
  }

  @Override
  public boolean isDormant(int literal) {
    Layer layer = layers.find(literal);
    return layer != null && trail.isFalse(layer.guard);
  }

  @Override
  public void rewind() {
    reasons.rewind();
    layers.rewind();
    urgent.clear();
    recentNodes.clear();
    otherNodes.clear();
  }

  /** A node's guard follows at once; all else waits in a queue. */
  @Override
  public int enqueue(int literal) {
    Layer layer = layers.find(literal);
    if (layer == null) {
      return Reasons.NONE;
    }
    if (layer.isBeyond(literal)) {
      urgent.add(literal);
    } else if (!Literals.isNegative(literal)) {
      urgent.add(literal);
      return rules.checkGuard(literal, layer.guard);
    } else if (!trail.isFalse(layer.guard)) {
      (order.isRecent(Literals.variable(literal)) ? recentNodes : otherNodes).add(literal);
    }
    return Reasons.NONE;
  }

  @Override
  public boolean hasWork() {
    return !urgent.isEmpty() || !recentNodes.isEmpty() || !otherNodes.isEmpty();
  }

  @Override
  public int propagateNext() {
    if (!urgent.isEmpty()) {
      int literal = urgent.remove();
      Layer layer = layers.of(literal);
      return layer.isBeyond(literal) ? onBeyond(layer, literal) : onTrueNode(layer, literal);
    }
    int literal = (recentNodes.isEmpty() ? otherNodes : recentNodes).remove();
    Layer layer = layers.of(literal);
    return trail.isFalse(layer.guard)
        ? Reasons.NONE
        : onFalseNode(layer.graph, layer.cell(literal), layer.number);
  }

  @Override
  public int conflictLiteral() {
    return rules.conflictLiteral;
  }

  private int onBeyond(Layer layer, int literal) {
    if (literal == layer.beyond) {
      return layer.graph.endCell == PathGraph.NO_CELL
          ? Reasons.NONE
          : rules.checkSuccessors(layer.graph, layer.graph.endCell, layer.number);
    }
    int conflict = Reasons.NONE;
    int wait = layer.latestWait;
    for (;
        wait != PathLayers.NO_WAIT && conflict == Reasons.NONE;
        wait = layers.previousWait(wait)) {
      int node = layers.waitingNode(wait);
      Layer own = layers.of(node);
      conflict = rules.checkSuccessors(own.graph, own.cell(node), own.number);
    }
    return conflict;
  }

  private int onTrueNode(Layer layer, int node) {
    int conflict = rules.checkPredecessors(layer.graph, layer.cell(node), layer.number);
    return conflict != Reasons.NONE
        ? conflict
        : rules.checkSuccessors(layer.graph, layer.cell(node), layer.number);
  }

  private int onFalseNode(PathGraph graph, int cell, int layer) {
    int[] arcs = graph.arcs;
    int conflict = Reasons.NONE;
    int in = graph.arcsIn(cell);
    for (int i = in + 1; i < arcs[in] && arcs[i + 1] <= layer && conflict == Reasons.NONE; i += 2) {
      int earlier = layer - arcs[i + 1];
      if (arcs[i] < graph.sizes[earlier]) {
        conflict = rules.checkSuccessors(graph, arcs[i], earlier);
      }
    }
    int out = graph.arcsOut(cell);
    for (int i = out + 1; i < arcs[out] && conflict == Reasons.NONE; i += 2) {
      int later = layer + arcs[i + 1];
      if (later > graph.lastLayer) {
        break;
      }
      conflict = rules.checkPredecessors(graph, arcs[i], later);
    }
    return conflict;
  }
}
