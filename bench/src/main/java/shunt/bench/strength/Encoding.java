package shunt.bench.strength;

import java.util.EnumSet;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.prove.grow.formula.BareFormula;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.sat.SatSolver;

/**
 * The ways to keep agents apart. All give each agent the families H3, H11 and C3, so that they
 * differ only in what they derive from one agent about another.
 */
enum Encoding {
  /** The paper's binary clauses on shifts. */
  SHIFT,
  /** Clauses on positions alone. */
  POSITIONS,
  /** MDD-SAT's binary clauses on each pair of agents' moves. */
  PAIRWISE,
  /** ASP-MAPF's binary clauses on traversed edges. */
  TRAVERSAL,
  /** The default prover's theory, which has no clauses and no at-most-one constraints. */
  DEFAULT;

  /** Writes the question into a new solver, and returns the variable of each of its nodes. */
  int[] write(Question question, AtMostOne atMostOne, SatSolver solver) {
    return switch (this) {
      case SHIFT -> complete(ConflictEncoding.SHIFT, question, atMostOne, solver);
      case PAIRWISE -> complete(ConflictEncoding.PAIRWISE, question, atMostOne, solver);
      case TRAVERSAL -> complete(ConflictEncoding.TRAVERSAL, question, atMostOne, solver);
      case DEFAULT -> theory(question, solver);
      case POSITIONS -> {
        PositionFormula formula = new PositionFormula(question, solver, atMostOne);
        formula.keepAgentsApart();
        yield formula.variables;
      }
    };
  }

  private static int[] theory(Question question, SatSolver solver) {
    BareFormula formula = new BareFormula(question.problem, solver);
    int[] variables =
        question.nodes.stream()
            .mapToInt(node -> formula.node(node.agent(), node.vertex(), node.time()))
            .toArray();
    for (int agent = 0; agent < question.problem.agentCount(); agent++) {
      formula.limitDelay(agent, question.slack);
    }
    return variables;
  }

  private static int[] complete(
      ConflictEncoding encoding, Question question, AtMostOne atMostOne, SatSolver solver) {
    Variant variant = new Variant(encoding, atMostOne, EnumSet.allOf(Redundancy.class));
    CompleteFormula formula =
        new CompleteFormula(question.problem, question.horizon(), variant, solver, work -> {});
    formula.limitEachDelay(question.slack);
    return question.nodes.stream()
        .mapToInt(node -> formula.positions().at(node.agent(), node.vertex(), node.time()))
        .toArray();
  }
}
