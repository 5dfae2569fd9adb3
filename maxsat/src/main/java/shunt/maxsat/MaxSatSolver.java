package shunt.maxsat;

import java.util.Objects;
import java.util.OptionalLong;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.SatSolver;

/**
 * Minimises the weight of false soft literals, subject to the constraints of a live {@link
 * SatSolver}.
 *
 * <pre>{@code
 * SatSolver sat = new SatSolver();
 * int a = sat.newVariable();
 * int b = sat.newVariable();
 * sat.addAtMostOne(a, b);
 * MaxSatSolver solver = new MaxSatSolver(sat, Algorithm.OLL);
 * solver.addSoft(a, 1);
 * solver.addSoft(b, 1);
 * solver.solve();  // OPTIMUM, and solver.cost() is 1
 * }</pre>
 *
 * <p>Costs and bounds are unsigned. That matters only if the weights add up to 2^63 or more: then
 * use {@link Long#compareUnsigned} and {@link Long#toUnsignedString(long)} on them.
 *
 * <p>It solves once. The search stops when the SAT solver is interrupted or passes its deadline,
 * and leaves clauses there that may exclude models no cheaper than the best one.
 */
public final class MaxSatSolver {
  private final SearchState state;
  private final Algorithm algorithm;
  private BoundEncoding boundEncoding = BoundEncoding.TOTALIZER;
  private boolean complete;
  private boolean started;

  /** Creates a solver with no soft literal, whose hard constraints are those of {@code sat}. */
  public MaxSatSolver(SatSolver sat, Algorithm algorithm) {
    this.state = new SearchState(Objects.requireNonNull(sat, "sat"));
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
  }

  /** Chooses how LSU counts soft literals of equal weight; by default with a totalizer. */
  public void setBoundEncoding(BoundEncoding encoding) {
    if (started) {
      throw new IllegalStateException("the encoding must be chosen before the search");
    }
    boundEncoding = Objects.requireNonNull(encoding, "encoding");
  }

  /**
   * Charges {@code weight} when the literal is false. Legal before the search and from a listener.
   *
   * @throws IllegalArgumentException if the literal is unknown, the weight is negative, the sum of
   *     weights passes 2^64 - 2, or the algorithm takes only weights of 0 and 1
   */
  public void addSoft(int literal, long weight) {
    if (weight > 1 && algorithm == Algorithm.MSU3) {
      throw new IllegalArgumentException(algorithm + " takes no weight above 1; use OLL or LSU");
    }
    if (started && complete) {
      throw new IllegalStateException("the problem was declared complete");
    }
    state.addSoft(literal, weight);
  }

  /**
   * Says that the caller holds a solution of this cost, so that only cheaper ones are sought. Set
   * its literals as phases of the SAT solver to search near it. Legal before the search and from a
   * listener.
   */
  public void offerSolution(long cost) {
    if (cost < 0 && Unsigned.less(state.totalWeight(), cost)) {
      throw new IllegalArgumentException("a cost cannot be negative: " + cost);
    }
    state.offerSolution(cost);
  }

  /** Searches until the optimum is proven or the SAT solver is stopped. */
  public MaxSatStatus solve() {
    return solveComplete(new SearchListener() {});
  }

  /**
   * As {@link #solve()}, with a listener that adds nothing and accepts every model. OLL then uses
   * stratification, hardening, core exhaustion and at-most-one detection, and finds models early.
   */
  public MaxSatStatus solveComplete(SearchListener listener) {
    complete = true;
    return solve(listener);
  }

  /** As {@link #solve()}, with a listener that may reject models and extend the problem. */
  public MaxSatStatus solve(SearchListener listener) {
    if (started) {
      throw new IllegalStateException("a MaxSatSolver solves only once");
    }
    started = true;
    if (complete) {
      state.closeProblem();
    }
    state.listen(Objects.requireNonNull(listener, "listener"));
    Optimizer optimizer =
        switch (algorithm) {
          case OLL -> complete ? new StratifiedOll(state) : new Oll(state);
          case MSU3 -> new Msu3(state);
          case LSU -> new Lsu(state, boundEncoding);
        };
    while (state.isOpen()) {
      optimizer.step();
    }
    return state.status();
  }

  /** Returns the cost below which no solution exists. */
  public long lowerBound() {
    return state.lowerBound();
  }

  /** Returns the cost of the best solution, found or offered. */
  public OptionalLong cost() {
    return state.hasSolution() ? OptionalLong.of(state.upperBound()) : OptionalLong.empty();
  }

  /** Returns whether the best solution is a model that the search found, and not an offered one. */
  public boolean hasModel() {
    return state.hasModel();
  }

  /**
   * Returns whether the literal holds in the best model.
   *
   * @throws IllegalStateException unless {@link #hasModel}
   */
  public boolean value(int literal) {
    return state.modelValue(literal);
  }
}
