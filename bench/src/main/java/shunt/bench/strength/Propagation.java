package shunt.bench.strength;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import shunt.mapf.AtMostOne;
import shunt.sat.SatSolver;
import shunt.sat.replay.Replay;

/** Unit propagation on one formula. It keeps no clause, so no answer depends on an earlier one. */
final class Propagation {
  /** A learnt clause: its literals, and the decision levels among them (its LBD). */
  record Clause(int length, int levels) {}

  private final Question question;
  private final SatSolver solver;
  private final int[] variables;
  private final Replay replay;

  Propagation(Question question, SatSolver solver, int[] variables) {
    this.question = question;
    this.solver = solver;
    this.variables = variables;
    replay = Replay.of(solver);
  }

  /** Returns the propagation that knows of no collisions. */
  static Propagation ofLoneAgents(Question question) {
    SatSolver solver = new SatSolver();
    return new Propagation(
        question, solver, new PositionFormula(question, solver, AtMostOne.NATIVE).variables);
  }

  /** Returns what follows from a partial plan, or nothing if it is seen to have no completion. */
  Optional<Literals> derive(List<Node> partial) {
    int[] decisions = decisions(partial);
    if (replay.descendToConflict(decisions) || !Arrays.stream(decisions).allMatch(solver::isTrue)) {
      return Optional.empty();
    }
    return Optional.of(Literals.holding(variables, solver::isTrue));
  }

  /** Decides these nodes in order, and returns the clause to be learnt if that meets a conflict. */
  Optional<Clause> learn(List<Node> partial) {
    return replay.descendToConflict(decisions(partial))
        ? Optional.of(new Clause(replay.analyze(), replay.glue()))
        : Optional.empty();
  }

  private int[] decisions(List<Node> partial) {
    return partial.stream().mapToInt(node -> variables[question.number(node)]).toArray();
  }
}
