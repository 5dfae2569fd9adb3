package shunt.mapf.prove.paper.encoding;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import shunt.mapf.Redundancy;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.amo.AtMostOneEncoder;
import shunt.maxsat.BoundEncoding;
import shunt.maxsat.cardinality.UpperBound;
import shunt.sat.ClauseSink;

/**
 * A formula whose models are the plans that end by a horizon. A plan's delay, its sum of costs less
 * the agents' distances, is the least number of soft literals that its models falsify.
 */
public final class CompleteFormula {
  private final Problem problem;
  private final ClauseSink sink;
  private final Arcs arcs;
  private final Positions positions;
  private final Arrivals arrivals;
  private final Motion motion;

  /**
   * Writes the hard constraints to a sink.
   *
   * @param horizon no less than any agent's distance
   * @param meter hears of the work done, in the engine's ticks, and may throw to end it
   */
  public CompleteFormula(
      Problem problem, int horizon, Variant variant, ClauseSink sink, LongConsumer meter) {
    if (horizon < problem.shortestMakespan()) {
      throw new IllegalArgumentException("an agent cannot arrive by the horizon " + horizon);
    }
    variant.requireFits(problem.topology().graph());
    this.problem = problem;
    this.sink = sink;
    Constraints out = new Constraints(sink, AtMostOneEncoder.of(variant.atMostOne()), meter);
    arcs = new Arcs(problem.topology());
    positions = new Positions(problem, horizon, out);
    arrivals = new Arrivals(problem, positions, out);
    motion =
        switch (variant.conflictEncoding()) {
          case SHIFT -> new ShiftMotion(positions, arcs, out);
          case PAIRWISE -> new PairwiseMotion(positions, arcs, out);
          case TRAVERSAL -> new TraversalMotion(positions, arcs, out);
        };
    arrivals.write();
    motion.write(problem.rule());
    new RedundantClauses(positions, arcs, out).write(variant.redundant());
    if (allowsStrays(variant)) {
      arrivals.guardAgainstStrays(arcs);
    }
  }

  /** Returns whether a model can put an agent on two vertices at once. */
  private boolean allowsStrays(Variant variant) {
    return !variant.redundant().contains(Redundancy.C3)
        && !(variant.redundant().contains(Redundancy.H3) && motion.explainsMoves());
  }

  public Problem problem() {
    return problem;
  }

  public Arcs arcs() {
    return arcs;
  }

  public Positions positions() {
    return positions;
  }

  /** Returns {@code final(a,t)}, for a time from the agent's distance to the horizon. */
  public int settled(int agent, int time) {
    return arrivals.settled(agent, time);
  }

  /** Returns the literal that sends an agent along an arc between two of its positions. */
  public int step(int agent, int arc, int time) {
    return motion.step(agent, arc, time);
  }

  /** Returns the literals of S1, each of weight 1. */
  public int[] softLiterals() {
    return arrivals.softLiterals();
  }

  /** Adds the hard constraint that the delay is at most {@code delay}. */
  public void limitDelay(long delay, BoundEncoding encoding) {
    limitEachDelay(delay);
    int[] late = softLiterals();
    for (int i = 0; i < late.length; i++) {
      late[i] = -late[i];
    }
    UpperBound.of(encoding, sink, late).atMost((int) Math.max(-1, Math.min(delay, late.length)));
  }

  /**
   * Adds what a limit on the total delay implies, and a solver would learn only by one conflict for
   * each agent: that no agent has more than all of it.
   */
  public void limitEachDelay(long delay) {
    sink.family("cardinality");
    for (int a = 0; a < problem.agentCount(); a++) {
      if (delay >= 0 && delay < positions.horizon() - problem.shortest(a)) {
        sink.addClause(arrivals.settled(a, problem.shortest(a) + (int) delay));
      }
    }
  }

  /** Reads a model's plan by following its steps from each start, which ignores stray positions. */
  public Plan read(IntPredicate model) {
    int[][] paths = new int[problem.agentCount()][positions.horizon() + 1];
    for (int a = 0; a < paths.length; a++) {
      paths[a][0] = problem.start(a);
      for (int t = 0; t < positions.horizon(); t++) {
        paths[a][t + 1] = next(a, paths[a][t], t, model);
      }
    }
    return Plan.of(paths);
  }

  private int next(int agent, int vertex, int time, IntPredicate model) {
    for (int arc = arcs.first(vertex); arc < arcs.first(vertex + 1); arc++) {
      if (positions.at(agent, arcs.head(arc), time + 1) != Positions.ABSENT
          && model.test(motion.step(agent, arc, time))) {
        return arcs.head(arc);
      }
    }
    throw new IllegalStateException("the model leaves agent " + agent + " with no step");
  }

  /** Lists the positions, steps and arrivals of paths that end by the horizon, as literals. */
  public void describe(Plan plan, IntConsumer literals) {
    for (int a = 0; a < plan.agentCount(); a++) {
      for (int t = 0; t <= positions.horizon(); t++) {
        int u = plan.vertexAt(a, t);
        literals.accept(positions.at(a, u, t));
        if (t < positions.horizon()) {
          literals.accept(motion.step(a, arcs.between(u, plan.vertexAt(a, t + 1)), t));
        }
        if (t >= plan.cost(a)) {
          literals.accept(arrivals.settled(a, t));
        }
      }
    }
  }
}
