package shunt.sat.path;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shunt.sat.store.Capacity;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;

/**
 * Finds the layer of a path's variable, and the nodes that wait for a layer. A beyond literal bears
 * on too many nodes to check them all, so those that it alone keeps from propagating wait for it.
 */
final class PathLayers {
  static final int NO_WAIT = 0;

  private static final int LEVEL = 0;
  private static final int AWAITED = 1;
  private static final int NODE = 2;
  private static final int PREVIOUS = 3;
  private static final int WAIT_INTS = 4;

  static final class Layer {
    final PathGraph graph;
    final int number;
    final int firstNode;
    final int beyond;

    /** The beyond literal of the layer before; in the first layer none, which is never false. */
    final int guard;

    int latestWait = NO_WAIT;

    private Layer(PathGraph graph) {
      this.graph = graph;
      number = graph.lastLayer;
      firstNode = graph.firstNodes[number];
      beyond = graph.beyonds[number];
      guard = number == 0 ? Literals.NONE : graph.beyonds[number - 1];
    }

    int cell(int node) {
      return (node - firstNode) >> 1;
    }

    boolean isBeyond(int literal) {
      return Literals.variable(literal) == Literals.variable(beyond);
    }
  }

  private final Trail trail;
  private @Nullable Layer[] byVariable = new Layer[0];

  /** A stack beside the trail, in which each layer's waits are chained. */
  private int[] waits = new int[256];

  private int waitsEnd = WAIT_INTS;

  PathLayers(Trail trail) {
    this.trail = trail;
  }

  void resize(int variables) {
    byVariable = Arrays.copyOf(byVariable, variables);
  }

  void addLastOf(PathGraph graph) {
    Layer layer = new Layer(graph);
    int first = Literals.variable(layer.firstNode);
    Arrays.fill(byVariable, first, first + graph.cellCount(), layer);
    byVariable[Literals.variable(layer.beyond)] = layer;
  }

  /** Returns the layer of a node or a beyond literal, and null for any other literal. */
  @Nullable Layer find(int literal) {
    return byVariable[Literals.variable(literal)];
  }

  Layer of(int literal) {
    return Objects.requireNonNull(find(literal));
  }

  /** Has a node checked again if the literal becomes false before this level is undone. */
  void await(int beyond, int node) {
    Layer awaited = of(beyond);
    waits = Capacity.ensure(waits, (long) waitsEnd + WAIT_INTS);
    waits[waitsEnd + LEVEL] = trail.level();
    waits[waitsEnd + AWAITED] = beyond;
    waits[waitsEnd + NODE] = node;
    waits[waitsEnd + PREVIOUS] = awaited.latestWait;
    awaited.latestWait = waitsEnd;
    waitsEnd += WAIT_INTS;
  }

  int waitingNode(int wait) {
    return waits[wait + NODE];
  }

  int previousWait(int wait) {
    return waits[wait + PREVIOUS];
  }

  /** Follows a backtrack. */
  void rewind() {
    while (waitsEnd > WAIT_INTS && waits[waitsEnd - WAIT_INTS + LEVEL] > trail.level()) {
      waitsEnd -= WAIT_INTS;
      of(waits[waitsEnd + AWAITED]).latestWait = previousWait(waitsEnd);
    }
  }
}
