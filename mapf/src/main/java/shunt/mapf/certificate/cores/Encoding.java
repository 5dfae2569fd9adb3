package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.World;

/**
 * The clauses that say "these agents all keep to their diagrams". A variable is true if its agent
 * is on its node, and with those values every clause holds in every plan:
 *
 * <ul>
 *   <li>at each time an agent is on one of its nodes;
 *   <li>a node has a successor and a predecessor;
 *   <li>the nodes of a collision are not all used.
 * </ul>
 *
 * <p>A long path collides with others only here and there, so the encoding can be <i>trimmed</i>. A
 * node is <i>early</i> if the agent gets there without any node of a collision, and <i>late</i> if
 * it gets from there to the end likewise. If there is a plan, there is one in which each agent
 * takes such ways to its last early node and from the next late one. So only the nodes between get
 * variables, and two more clauses say that the agent enters and leaves them.
 */
public final class Encoding {
  public final List<int[]> clauses = new ArrayList<>();

  private final List<Diagram> diagrams;

  /** By diagram and node: its variable, or 0 while no clause names it. */
  private final int[][] variables;

  private int variableCount;

  public Encoding(World world, List<Diagram> diagrams, Finder[] finders, boolean trimmed) {
    this.diagrams = diagrams;
    variables = new int[diagrams.size()][];
    Arrays.setAll(variables, d -> new int[diagrams.get(d).size()]);
    for (int d = 0; d < diagrams.size(); d++) {
      for (int e = 0; e < d; e++) {
        world.poll();
        keepApart(world, d, e, finders);
      }
    }
    for (int d = 0; d < diagrams.size(); d++) {
      world.poll();
      boolean[] contested = new boolean[variables[d].length];
      for (int node = 0; node < contested.length; node++) {
        contested[node] = !trimmed || variables[d][node] != 0;
      }
      Diagram diagram = diagrams.get(d);
      move(d, diagram.reachedFromStart(contested), diagram.reachingEnd(contested));
    }
  }

  public int newVariable() {
    return ++variableCount;
  }

  public int variableCount() {
    return variableCount;
  }

  /** Returns the variable of a node of the d-th diagram. */
  public int variable(int d, int node) {
    if (variables[d][node] == 0) {
      variables[d][node] = ++variableCount;
    }
    return variables[d][node];
  }

  private void keepApart(World world, int d, int e, Finder[] finders) {
    IntArrayList clause = new IntArrayList();
    Collisions.list(
        world,
        diagrams.get(d),
        diagrams.get(e),
        finders,
        (time, a, aNext, b, bNext) -> {
          int[] nodes = {a, aNext, b, bNext};
          for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] != Finder.NONE) {
              clause.add(-variable(i < 2 ? d : e, nodes[i]));
            }
          }
          clauses.add(clause.toIntArray());
          clause.clear();
        });
  }

  private void move(int d, boolean[] early, boolean[] late) {
    Diagram diagram = diagrams.get(d);
    if (late[0]) {
      // The agent has a path that is in nobody's way.
      return;
    }
    boolean[] free = new boolean[early.length];
    for (int node = 0; node < free.length; node++) {
      free[node] = early[node] || late[node];
    }
    IntArrayList entries = new IntArrayList();
    IntArrayList exits = new IntArrayList();
    for (int time = 0; time <= diagram.horizon(); time++) {
      IntArrayList layer = new IntArrayList();
      for (int node = diagram.first(time); node < diagram.first(time + 1); node++) {
        if (free[node]) {
          continue;
        }
        layer.add(variable(d, node));
        if (time == 0 || Diagram.any(diagram.previous, node, early)) {
          entries.add(variable(d, node));
        } else {
          addNeighbours(d, node, diagram.previous, free);
        }
        if (time == diagram.horizon() || Diagram.any(diagram.next, node, late)) {
          exits.add(variable(d, node));
        } else {
          addNeighbours(d, node, diagram.next, free);
        }
      }
      if (layer.size() == diagram.width(time)) {
        clauses.add(layer.toIntArray());
      }
    }
    clauses.add(entries.toIntArray());
    clauses.add(exits.toIntArray());
  }

  private void addNeighbours(int d, int node, Links links, boolean[] free) {
    IntArrayList clause = new IntArrayList(1 + links.end(node) - links.first(node));
    clause.add(-variable(d, node));
    for (int i = links.first(node); i < links.end(node); i++) {
      if (!free[links.target(i)]) {
        clause.add(variable(d, links.target(i)));
      }
    }
    clauses.add(clause.toIntArray());
  }
}
