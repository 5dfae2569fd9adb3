package shunt.mapf.encoder.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.sat.SatSolver;

/**
 * The clauses that make an agent's true nodes hold a path. Each is true of every real path, however
 * late, so the formula is a relaxation at every size and no clause is ever taken back.
 */
final class PathClauses {
  private static final int NONE_MISSING = Integer.MAX_VALUE;
  private static final int WIDEST_STEP = 32;

  private final Problem problem;
  private final Topology topology;
  private final SatSolver solver;
  private final IntArrayList clause = new IntArrayList();
  private final IntArrayList rewritten = new IntArrayList();

  PathClauses(Problem problem, SatSolver solver) {
    this.problem = problem;
    this.solver = solver;
    topology = problem.topology();
  }

  /** Writes what the newest layer says of the path's two ends. */
  void writeEnds(Diagram diagram) {
    int slack = diagram.slack();
    int late = diagram.late(slack);
    // H7, guarded: an agent later than all its layers needs no path at all.
    solver.family("H7");
    solver.addClause(late, diagram.at(problem.start(diagram.agent()), 0));
    // H8: a delay of exactly this slack means an arrival at exactly this time.
    int arrival = diagram.at(problem.goal(diagram.agent()), diagram.latestArrival());
    solver.family("H8");
    if (slack == 0) {
      solver.addClause(late, arrival);
    } else {
      solver.addClause(late, -diagram.late(slack - 1), arrival);
    }
  }

  /** C3's other half: the agent is somewhere. It makes a bottleneck true by propagation. */
  void writeNarrowSteps(Diagram diagram) {
    for (int time = 1; time < diagram.shortest(); time++) {
      IntArrayList vertices = diagram.verticesAt(time);
      if (vertices.size() <= WIDEST_STEP) {
        clause.clear();
        clause.add(-diagram.limit());
        for (int i = 0; i < vertices.size(); i++) {
          clause.add(diagram.at(vertices.getInt(i), time));
        }
        end("C3");
      }
    }
  }

  /** Writes the clauses that a cell's node in the newest layer brings. */
  void writeCell(Diagram diagram, int cell) {
    int slack = diagram.slack();
    if (slack > 0) {
      solver.family("H6");
      // The shorter H11 clauses of earlier layers do the work of the nodes that this rules out.
      solver.addGuard(diagram.node(cell, slack), diagram.late(slack - 1));
    }
    writePredecessors(diagram, cell);
    // Every node of this cell that has a successor in the newest layer gets a longer H11.
    Distances toGoal = problem.toGoal(diagram.agent());
    int vertex = diagram.vertex(cell);
    rewritten.clear();
    writeSuccessors(diagram, cell, slack);
    writeSuccessors(diagram, cell, slack - 1);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      writeSuccessors(diagram, cell, slack - 1 - toGoal.of(topology.head(e)) + toGoal.of(vertex));
    }
  }

  /** H3. No predecessor has more slack than its node, so the clause is complete when written. */
  private void writePredecessors(Diagram diagram, int cell) {
    int vertex = diagram.vertex(cell);
    int time = diagram.time(cell, diagram.slack());
    if (time == 0) {
      return;
    }
    begin(diagram.node(cell, diagram.slack()));
    for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
      include(diagram.at(topology.tail(e), time - 1));
    }
    include(diagram.node(cell, diagram.slack() - 1));
    end("H3");
  }

  /** H11, with a way out: being as late as the nearest missing successor would make the agent. */
  private void writeSuccessors(Diagram diagram, int cell, int slack) {
    if (diagram.node(cell, slack) == Diagram.NO_NODE || rewritten.contains(slack)) {
      return;
    }
    rewritten.add(slack);
    Distances toGoal = problem.toGoal(diagram.agent());
    int vertex = diagram.vertex(cell);
    int time = diagram.time(cell, slack);
    begin(diagram.node(cell, slack));
    int leastMissing = include(diagram.node(cell, slack + 1)) ? NONE_MISSING : slack + 1;
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      if (!include(diagram.at(next, time + 1)) && toGoal.of(next) != Distances.UNREACHABLE) {
        leastMissing = Math.min(leastMissing, time + 1 + toGoal.of(next) - diagram.shortest());
      }
    }
    if (leastMissing != NONE_MISSING) {
      clause.add(diagram.late(leastMissing - 1));
    }
    if (vertex == problem.goal(diagram.agent())) {
      clause.add(-diagram.late(slack));
    }
    end("H11");
  }

  private void begin(int node) {
    clause.clear();
    clause.add(-node);
  }

  private boolean include(int node) {
    return node != Diagram.NO_NODE && clause.add(node);
  }

  private void end(String family) {
    solver.family(family);
    solver.addClause(clause.elements(), clause.size());
  }
}
