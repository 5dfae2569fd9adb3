package shunt.sat.path;

import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.PathReasons;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/**
 * The clauses that a layered path stands for. Each check reads one node's clause off the graph,
 * makes what it implies true, and returns a conflict or none.
 */
public final class PathRules {
  static final int GUARD = 0;
  static final int PREDECESSOR = 1;
  static final int SUCCESSOR = 2;
  public static final int COUNT = 3;

  /** After a conflict: the false literal that its reason implies. */
  public int conflictLiteral;

  private final Trail trail;
  private final PathLayers layers;
  private final PathReasons reasons;
  private final Counters counters;

  PathRules(Trail trail, PathLayers layers, PathReasons reasons, Counters counters) {
    this.trail = trail;
    this.layers = layers;
    this.reasons = reasons;
    this.counters = counters;
  }

  int checkGuard(int trueNode, int guard) {
    if (guard == Literals.NONE || trail.isTrue(guard)) {
      return Reasons.NONE;
    }
    reasons.begin(1);
    return conclude(trueNode, guard, GUARD);
  }

  int checkPredecessors(PathGraph graph, int cell, int layer) {
    byte[] values = trail.values;
    int node = graph.node(cell, layer);
    if (values[node] == Trail.FALSE || (cell | layer) == 0) {
      return Reasons.NONE;
    }
    counters.ticks++;
    int[] arcs = graph.arcs;
    int list = graph.arcsIn(cell);
    int end = arcs[list];
    reasons.begin(end - list);
    int open = Literals.NONE;
    for (int i = list + 1; i < end && arcs[i + 1] <= layer; i += 2) {
      int earlier = layer - arcs[i + 1];
      if (arcs[i] < graph.sizes[earlier]) {
        int predecessor = graph.node(arcs[i], earlier);
        if (values[predecessor] == Trail.FALSE) {
          reasons.add(predecessor);
        } else if (settles(predecessor, node, open)) {
          return Reasons.NONE;
        } else {
          open = predecessor;
        }
      }
    }
    return conclude(node, open, PREDECESSOR);
  }

  /**
   * The successors in later layers are dormant rather than false, so the rule is one clause for
   * each layer that has some: the successors before that layer, or the literal that guards it.
   */
  int checkSuccessors(PathGraph graph, int cell, int layer) {
    byte[] values = trail.values;
    int node = graph.node(cell, layer);
    if (values[node] == Trail.FALSE) {
      return Reasons.NONE;
    }
    counters.ticks++;
    int[] arcs = graph.arcs;
    int list = graph.arcsOut(cell);
    int end = arcs[list];
    reasons.begin(end - list + 2);
    int open = Literals.NONE;
    if (cell == graph.endCell) {
      int ends = Literals.not(graph.beyonds[layer]);
      if (values[ends] == Trail.FALSE) {
        reasons.add(ends);
      } else if (settles(ends, node, open)) {
        return Reasons.NONE;
      } else {
        open = ends;
      }
    }
    for (int i = list + 1, reached = layer; i < end || !graph.hasAllArcsOut(cell); i += 2) {
      int later =
          i < end ? Math.min(layer + arcs[i + 1], graph.lastLayer + 1) : graph.lastLayer + 1;
      if (later > reached) {
        reached = later;
        int guard = graph.beyonds[later - 1];
        if (values[guard] == Trail.FALSE) {
          reasons.add(guard);
          break;
        }
        if (values[guard] == Trail.UNASSIGNED) {
          if (values[node] == Trail.TRUE && open == Literals.NONE) {
            conclude(node, guard, SUCCESSOR);
            return checkSuccessors(graph, cell, layer);
          }
          layers.await(guard, node);
        }
        if (later > graph.lastLayer) {
          return Reasons.NONE;
        }
      }
      int successor = graph.node(arcs[i], later);
      if (values[successor] == Trail.FALSE) {
        reasons.add(successor);
      } else if (settles(successor, node, open)) {
        return Reasons.NONE;
      } else {
        open = successor;
      }
    }
    return conclude(node, open, SUCCESSOR);
  }

  /** Returns whether a literal that is not false leaves a node's clause with nothing to imply. */
  private boolean settles(int literal, int node, int open) {
    return !trail.isTrue(node) || open != Literals.NONE || trail.isTrue(literal);
  }

  /** Acts on a clause whose literals are in the draft, but for its node and one that is open. */
  private int conclude(int node, int open, int rule) {
    if (open == Literals.NONE) {
      return imply(Literals.not(node), rule);
    }
    reasons.add(Literals.not(node));
    return imply(open, rule);
  }

  private int imply(int literal, int rule) {
    int reason = reasons.keep(rule);
    if (trail.isFalse(literal)) {
      conflictLiteral = literal;
      return reason;
    }
    trail.assign(literal, reason);
    return Reasons.NONE;
  }
}
