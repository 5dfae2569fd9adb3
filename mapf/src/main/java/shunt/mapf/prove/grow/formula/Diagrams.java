package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/** Builds diagrams when they are asked for, and keeps the most recent within a memory bound. */
final class Diagrams {
  /** About 200 MB. */
  private static final long MOST_CELLS_KEPT = 2_500_000;

  static final int MOST_CELLS = 1 << 24;
  private static final int WORK_PER_CELL = 12;

  private final Problem problem;
  private final Topology topology;
  private final LongConsumer work;
  private final LinkedHashMap<Long, Diagram> kept = new LinkedHashMap<>(64, 0.75f, true);
  private long cellsKept;

  /** The first cell of each vertex of the diagram in the making. Other entries are stale. */
  private final int[] firstCells;

  private int count;
  private int[] vertices = new int[256];
  private int[] bases = new int[256];
  private int[] spans = new int[256];

  /** For each cell: the next of the same vertex, or 0. */
  private int[] sequels = new int[256];

  private final IntArrayList arcs = new IntArrayList();

  Diagrams(Problem problem, LongConsumer work) {
    this.problem = problem;
    this.work = work;
    topology = problem.topology();
    firstCells = new int[topology.vertexCount() + 1];
  }

  Diagram of(int agent, int delay) {
    Long key = (long) delay * problem.agentCount() + agent;
    Diagram diagram = kept.get(key);
    if (diagram == null) {
      diagram = build(agent, delay);
      cellsKept += diagram.cellCount;
      for (Iterator<Diagram> oldest = kept.values().iterator();
          cellsKept > MOST_CELLS_KEPT && oldest.hasNext();
          oldest.remove()) {
        cellsKept -= oldest.next().cellCount;
      }
      kept.put(key, diagram);
    }
    return diagram;
  }

  private int gone() {
    return topology.vertexCount();
  }

  /** Nothing is gained by passing the goal if one can vanish there, so no path does. */
  private boolean leadsToGone(int agent, int vertex) {
    return problem.vanishes() && (vertex == problem.goal(agent) || vertex == gone());
  }

  private Diagram build(int agent, int delay) {
    int arrival = problem.shortest(agent) + delay;
    findCells(agent, arrival);
    Diagram diagram =
        new Diagram(
            agent,
            delay,
            problem.vanishes() ? gone() : problem.goal(agent),
            problem.vanishes() ? arrival + 1 : arrival,
            Arrays.copyOf(vertices, count),
            Arrays.copyOf(bases, count),
            Arrays.copyOf(spans, count));
    linkForwards(diagram);
    linkBackwards(diagram);
    work.accept((long) WORK_PER_CELL * count);
    return diagram;
  }

  /** Searches breadth first. A vertex's later cells join in when the search reaches their time. */
  private void findCells(int agent, int arrival) {
    Distances toGoal = problem.toGoal(agent);
    count = 0;
    firstCells[problem.start(agent)] = 0;
    add(problem.start(agent), 0, arrival - problem.shortest(agent));
    int expanded = 0;
    int continued = 0;
    for (int time = 1; time <= arrival + 1; time++) {
      for (int end = count; expanded < end; expanded++) {
        if (!leadsToGone(agent, vertices[expanded])) {
          expand(vertices[expanded], time, arrival, toGoal);
        } else if (!has(gone())) {
          firstCells[gone()] = count;
          add(gone(), time, spans[expanded]);
        }
      }
      for (; continued < count && bases[continued] == time - Diagram.WORD; continued++) {
        if (spans[continued] >= Diagram.WORD) {
          sequels[continued] = count;
          add(vertices[continued], time, spans[continued] - Diagram.WORD);
        }
      }
    }
  }

  private void expand(int vertex, int time, int arrival, Distances toGoal) {
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      if (!has(next)) {
        int span = arrival - time - toGoal.of(next);
        if (span >= 0) {
          firstCells[next] = count;
          add(next, time, span);
        }
      }
    }
  }

  private boolean has(int vertex) {
    return firstCells[vertex] < count && vertices[firstCells[vertex]] == vertex;
  }

  private void add(int vertex, int base, int span) {
    if (count == vertices.length) {
      if (count == MOST_CELLS) {
        throw new OutOfMemoryError("an agent's paths outgrew what the formula can address");
      }
      vertices = Arrays.copyOf(vertices, 2 * count);
      bases = Arrays.copyOf(bases, 2 * count);
      spans = Arrays.copyOf(spans, 2 * count);
      sequels = Arrays.copyOf(sequels, 2 * count);
    }
    vertices[count] = vertex;
    bases[count] = base;
    spans[count] = span;
    sequels[count++] = 0;
  }

  private void linkForwards(Diagram diagram) {
    diagram.firstOut = new int[count + 1];
    arcs.clear();
    for (int cell = 0; cell < count; cell++) {
      addArcsFrom(diagram, cell);
      diagram.firstOut[cell + 1] = arcs.size();
    }
    diagram.arcsOut = arcs.toIntArray();
  }

  private void addArcsFrom(Diagram diagram, int cell) {
    if (sequels[cell] != 0) {
      arcs.add(Diagram.arc(sequels[cell], 1 - Diagram.WORD));
    }
    int vertex = vertices[cell];
    if (!leadsToGone(diagram.agent, vertex)) {
      for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
        if (has(topology.head(e))) {
          addArcs(diagram, cell, topology.head(e));
        }
      }
    } else if (vertex != gone()) {
      addArcs(diagram, cell, gone());
    }
  }

  private void addArcs(Diagram diagram, int cell, int vertex) {
    int head = firstCells[vertex];
    do {
      int shift = bases[cell] + 1 - bases[head];
      int arc = Diagram.arc(head, shift);
      if (Math.abs(shift) < Diagram.WORD
          && (Diagram.along(arc, diagram.nodes[cell]) & diagram.nodes[head]) != 0) {
        arcs.add(arc);
      }
      head = sequels[head];
    } while (head != 0);
  }

  private void linkBackwards(Diagram diagram) {
    int[] first = new int[count + 1];
    for (int arc : diagram.arcsOut) {
      first[Diagram.cellOf(arc)]++;
    }
    for (int cell = 0; cell < count; cell++) {
      first[cell + 1] += first[cell];
    }
    diagram.arcsIn = new int[diagram.arcsOut.length];
    for (int tail = 0; tail < count; tail++) {
      for (int i = diagram.firstOut[tail]; i < diagram.firstOut[tail + 1]; i++) {
        int head = Diagram.cellOf(diagram.arcsOut[i]);
        diagram.arcsIn[--first[head]] = Diagram.arc(tail, bases[tail] + 1 - bases[head]);
      }
    }
    diagram.firstIn = first;
  }
}
