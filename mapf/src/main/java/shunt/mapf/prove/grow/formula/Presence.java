package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.sat.extension.TheoryLink;

/**
 * The agents that are <i>present</i>: those whose delay a true literal bounds. Each has a {@link
 * Reach}, and they leave in the reverse of the order in which they came.
 */
final class Presence {
  /** The reaches that have changed, and have yet to draw their conclusions. */
  final ArrayDeque<Reach> unsettled = new ArrayDeque<>();

  private final TheoryLink link;
  private final Variables variables;
  private final Diagrams diagrams;

  /** The present agents in order, and after them reaches to be used again. */
  private final List<Reach> reaches = new ArrayList<>();

  private int count;
  private final @Nullable Reach[] byAgent;

  Presence(Problem problem, TheoryLink link, Variables variables) {
    this.link = link;
    this.variables = variables;
    diagrams = new Diagrams(problem, link::addTicks);
    byAgent = new Reach[problem.agentCount()];
  }

  int count() {
    return count;
  }

  Reach get(int index) {
    return reaches.get(index);
  }

  @Nullable Reach reachOf(int agent) {
    return byAgent[agent];
  }

  /** Makes an agent present, with every node alive that this bound on its delay allows. */
  Reach admit(int agent, int literal) {
    Diagram diagram = diagrams.of(agent, variables.times[-literal]);
    name(diagram);
    if (count == reaches.size()) {
      reaches.add(new Reach(variables, diagram));
    }
    Reach reach = reaches.get(count++);
    reach.begin(diagram, literal, link.level());
    byAgent[agent] = reach;
    touch(reach);
    return reach;
  }

  /** Marks the nodes whose variables were made since the diagram was last in use. */
  private void name(Diagram diagram) {
    IntArrayList nodes = variables.of(diagram.agent).nodes;
    for (; diagram.variablesSeen < nodes.size(); diagram.variablesSeen++) {
      int variable = nodes.getInt(diagram.variablesSeen);
      int cell = diagram.cellAt(variables.places[variable], variables.times[variable]);
      if (cell != Diagram.NO_CELL) {
        diagram.named[cell] |= diagram.bit(cell, variables.times[variable]);
      }
    }
  }

  /** Returns the variable of a node of a present agent. */
  int variable(Reach reach, int cell, int time) {
    Diagram diagram = reach.diagram;
    diagram.named[cell] |= diagram.bit(cell, time);
    return variables.node(diagram.agent, diagram.vertices[cell], time);
  }

  /** Must come before any change to a reach. */
  void touch(Reach reach) {
    reach.mark(link.level());
    if (!reach.unsettled) {
      reach.unsettled = true;
      unsettled.add(reach);
    }
  }

  void rewind(int level) {
    unsettled.clear();
    while (count > 0 && reaches.get(count - 1).level > level) {
      byAgent[reaches.get(--count).diagram.agent] = null;
    }
    for (int i = 0; i < count; i++) {
      reaches.get(i).rewind(level);
    }
  }
}
