package shunt.mapf.prove.grow.formula;

import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;
import shunt.sat.extension.TheoryLink;

/**
 * The rules of {@link Formula} with no decisions and no cuts, to study what they alone propagate.
 */
public final class BareFormula {
  private final SatSolver solver;
  private final Variables variables;

  /** The solver must be new, and is good for propagation only: nothing vouches for its models. */
  public BareFormula(Problem problem, SatSolver solver) {
    this.solver = solver;
    TheoryLink link = new TheoryLink(solver);
    variables = new Variables(problem, solver, link);
    link.attach(new PathTheory(problem, link, variables, 0), Rule.families(problem.rule()));
  }

  /** Returns a node's variable. Ask for all of an agent's before its delay is limited. */
  public int node(int agent, int vertex, int time) {
    return variables.node(agent, vertex, time);
  }

  public void limitDelay(int agent, int delay) {
    solver.addClause(-variables.late(agent, delay));
  }
}
