package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.sat.TruthTable.holds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.sat.extension.Extensions;
import shunt.sat.extension.LayeredPath;

class LayeredPathPropertyTest {
  private static final int LAYERS = 3;
  private static final int CELLS = 4;

  private record Arc(int tail, int head, int step) {}

  @Property(tries = 300, seed = "2")
  void agreesWithTheTruthTableOfItsRules(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = new Graph(random);
    SatSolver solver = graph.solver;
    int[] models =
        IntStream.range(0, 1 << solver.variableCount())
            .filter(bits -> graph.allows(literal -> holds(bits, literal)))
            .toArray();
    for (int call = 0; call < 30; call++) {
      int[] assumptions =
          random
              .ints(1 + random.nextInt(5), 1, solver.variableCount() + 1)
              .map(variable -> random.nextInt(3) == 0 ? variable : -variable)
              .toArray();
      boolean satisfiable = solver.solve(assumptions) == Outcome.SATISFIABLE;
      assertEquals(hasModel(models, assumptions), satisfiable);
      if (satisfiable) {
        assertTrue(graph.allows(solver::value));
      } else {
        assertFalse(hasModel(models, solver.core()));
      }
    }
  }

  private static boolean hasModel(int[] models, int[] literals) {
    return Arrays.stream(models).anyMatch(m -> Arrays.stream(literals).allMatch(l -> holds(m, l)));
  }

  /** A random layered graph in a solver. Some of its cells come late, and one may never come. */
  private static final class Graph {
    final SatSolver solver = new SatSolver();
    private final List<Arc> arcs = new ArrayList<>();
    private final int[] firstLayers = new int[CELLS];
    private final int[] firstNodes = new int[LAYERS];
    private final int[] beyonds = new int[LAYERS];
    private final int end;

    Graph(Random random) {
      solver.setDecisionHook(restarted -> DecisionHook.DEFER);
      end = random.nextInt(2);
      for (int cell = 2; cell < CELLS; cell++) {
        firstLayers[cell] = firstLayers[cell - 1] + random.nextInt(3);
      }
      for (int tail = 0; tail < CELLS; tail++) {
        for (int head = 0; head < CELLS; head++) {
          int least = Math.max(firstLayers[head] - firstLayers[tail], head > tail ? 0 : 1);
          if (random.nextInt(3) > 0) {
            arcs.add(new Arc(tail, head, least + random.nextInt(3) / 2));
          }
        }
      }
      LayeredPath path = Extensions.of(solver).addPath("guard", "in", "out");
      for (int layer = 0; layer < LAYERS; layer++) {
        addLayer(path, layer);
      }
    }

    private void addLayer(LayeredPath path, int layer) {
      beyonds[layer] = solver.newVariable();
      if (layer > 0) {
        solver.addClause(-beyonds[layer], beyonds[layer - 1]);
      }
      firstNodes[layer] = solver.variableCount() + 1;
      for (int cell : cells(layer)) {
        solver.newVariable();
        if (firstLayers[cell] == layer) {
          path.addCell(CELLS, (int) arcs.stream().filter(a -> a.tail == cell).count(), cell == end);
        }
      }
      for (Arc arc : arcs) {
        if (Math.max(firstLayers[arc.tail], firstLayers[arc.head]) == layer) {
          path.addArc(arc.tail, arc.head, arc.step);
        }
      }
      path.addLayer(firstNodes[layer], beyonds[layer]);
    }

    private int[] cells(int layer) {
      return IntStream.range(0, CELLS).filter(cell -> firstLayers[cell] <= layer).toArray();
    }

    boolean allows(IntPredicate isTrue) {
      for (int layer = 0; layer < LAYERS; layer++) {
        boolean reached = layer == 0 || isTrue.test(beyonds[layer - 1]);
        if (isTrue.test(beyonds[layer]) && !reached) {
          return false;
        }
        for (int cell = 0; cell < CELLS; cell++) {
          if (isOn(cell, layer, isTrue) && !(reached && isLinked(cell, layer, isTrue))) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean isLinked(int cell, int layer, IntPredicate isTrue) {
      boolean comes = cell == 0 && layer == 0;
      boolean goes = cell == end && !isTrue.test(beyonds[layer]);
      for (Arc arc : arcs) {
        comes |= arc.head == cell && isOn(arc.tail, layer - arc.step, isTrue);
        goes |=
            arc.tail == cell
                && (layer + arc.step < LAYERS
                    ? isOn(arc.head, layer + arc.step, isTrue)
                    : isTrue.test(beyonds[LAYERS - 1]));
      }
      return comes && goes;
    }

    private boolean isOn(int cell, int layer, IntPredicate isTrue) {
      return layer >= firstLayers[cell] && isTrue.test(firstNodes[layer] + cell);
    }
  }
}
