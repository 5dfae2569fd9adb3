package shunt.bench.strength;

import java.util.Arrays;
import java.util.List;
import shunt.mapf.AtMostOne;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/** What a partial plan really implies, found by search. */
final class Truth {
  private final Question question;
  private final SatSolver solver = new SatSolver();
  private final PositionFormula formula;

  Truth(Question question) {
    this.question = question;
    formula = new PositionFormula(question, solver, AtMostOne.NATIVE);
    formula.keepAgentsApart();
  }

  /** Returns whether some plan holds all these nodes. */
  boolean extend(List<Node> partial) {
    return solver.solve(formula.literals(partial)) == Outcome.SATISFIABLE;
  }

  /** Returns the literals that hold in every plan with these nodes, of which there must be one. */
  Literals implied(List<Node> partial) {
    Literals open = Literals.all(question.nodes.size());
    int[] assumptions = Arrays.copyOf(formula.literals(partial), partial.size() + 1);
    for (int literal = open.next(0); literal >= 0; literal = open.next(literal + 1)) {
      int variable = formula.variables[Literals.node(literal)];
      assumptions[partial.size()] = Literals.isPositive(literal) ? -variable : variable;
      if (solver.solve(assumptions) == Outcome.SATISFIABLE) {
        open = open.and(Literals.holding(formula.variables, solver::value));
      }
    }
    return open;
  }
}
