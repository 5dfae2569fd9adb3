package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;
import shunt.sat.extension.Extensions;

/** The formula of the agents that have entered, each as far as it has grown. It only gains. */
public final class GrowingFormula {
  private static final int WORK_PER_NODE = 60;
  private static final int NODES_PER_REPORT = 1024;

  private final Problem problem;
  private final SatSolver solver;
  private final Extensions extensions;
  private final LongConsumer work;
  private final Diagram[] byAgent;
  private final List<Diagram> diagrams = new ArrayList<>();
  private final Occupancy occupancy;
  private final PathClauses paths;
  private final ConflictClauses conflicts;
  private final PairBounds pairs;

  /** For each variable: its agent plus one if it is a node or a layer's delay literal, else 0. */
  private final IntArrayList owners = new IntArrayList();

  /** For each agent and layer: the first variable made for it, and the one after its last. */
  private final IntArrayList[] layerRanges;

  /** For each agent: how many of its layers are not lazy. */
  private final int[] eagerLayers;

  /** Writes into {@code solver}, and reports its own work as it goes. */
  public GrowingFormula(Problem problem, SatSolver solver, LongConsumer work) {
    this.problem = problem;
    this.solver = solver;
    this.work = work;
    extensions = Extensions.of(solver);
    byAgent = new Diagram[problem.agentCount()];
    layerRanges = new IntArrayList[problem.agentCount()];
    eagerLayers = new int[problem.agentCount()];
    occupancy = new Occupancy(problem, solver);
    paths = new PathClauses(problem, solver);
    pairs = new PairBounds(problem, solver, work);
    conflicts =
        switch (problem.rule()) {
          case SWAP -> new SwapClauses(problem.topology(), solver, occupancy, byAgent);
          case FOLLOW -> new FollowClauses(problem.agentCount(), solver, occupancy);
        };
  }

  /** Returns the agents that have entered, in that order. */
  public List<Diagram> diagrams() {
    return diagrams;
  }

  /** Returns the diagram of an agent that has entered. */
  public Diagram diagram(int agent) {
    return byAgent[agent];
  }

  /** Returns the diagram that a node or a limit belongs to, and null for other variables. */
  public @Nullable Diagram owner(int variable) {
    int owner = variable < owners.size() ? owners.getInt(variable) : 0;
    return owner == 0 ? null : byAgent[owner - 1];
  }

  /** Brings an agent in, with its shortest paths. */
  public Diagram enter(int agent) {
    Diagram diagram = new Diagram(problem, agent, solver, extensions.addPath("H6", "H3", "H11"));
    byAgent[agent] = diagram;
    diagrams.add(diagram);
    layerRanges[agent] = new IntArrayList();
    occupancy.admit(diagram);
    grow(diagram);
    return diagram;
  }

  /** Gives an agent the nodes of one more step of delay. */
  public void grow(Diagram diagram) {
    layerRanges[diagram.agent()].add(solver.variableCount() + 1);
    diagram.addLayer();
    paths.writeEnds(diagram);
    paths.writeNarrowSteps(diagram);
    owners.size(solver.variableCount() + 1);
    owners.set(-diagram.limit(), diagram.agent() + 1);
    for (int cell = 0; cell < diagram.cellCount(); cell++) {
      owners.set(diagram.node(cell, diagram.slack()), diagram.agent() + 1);
      conflicts.writeCell(diagram, cell);
      if (cell % NODES_PER_REPORT == 0) {
        work.accept((long) WORK_PER_NODE * Math.min(NODES_PER_REPORT, diagram.cellCount() - cell));
      }
    }
    layerRanges[diagram.agent()].add(solver.variableCount() + 1);
    focus(diagram, diagram.slack());
    pairs.onLayer(diagram);
  }

  /**
   * Says that the next calls hold an agent within this delay, or leave it out if that is -1. Other
   * agents then need not make its later nodes false.
   */
  public void focus(Diagram diagram, int delay) {
    int agent = diagram.agent();
    IntArrayList ranges = layerRanges[agent];
    int eager = eagerLayers[agent];
    for (int layer = Math.min(eager, delay + 1); layer < Math.max(eager, delay + 1); layer++) {
      extensions.setLazy(ranges.getInt(2 * layer), ranges.getInt(2 * layer + 1), layer > delay);
    }
    eagerLayers[agent] = delay + 1;
  }
}
