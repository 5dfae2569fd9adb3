package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;

/**
 * The clauses that say where an agent within its limit must be. Each is true of every real path,
 * however late, so no clause is ever taken back.
 */
final class PathClauses {
  private static final int WIDEST_STEP = 32;

  private final Problem problem;
  private final SatSolver solver;
  private final IntArrayList clause = new IntArrayList();

  PathClauses(Problem problem, SatSolver solver) {
    this.problem = problem;
    this.solver = solver;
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
    solver.family("C3");
    for (int time = 1; time < diagram.shortest(); time++) {
      IntArrayList vertices = diagram.verticesAt(time);
      if (vertices.size() <= WIDEST_STEP) {
        clause.clear();
        clause.add(-diagram.limit());
        for (int i = 0; i < vertices.size(); i++) {
          clause.add(diagram.at(vertices.getInt(i), time));
        }
        solver.addClause(clause.elements(), clause.size());
      }
    }
  }
}
