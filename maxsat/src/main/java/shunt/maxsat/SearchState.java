package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.SatSolver;

/** What every algorithm keeps: the soft literals, the unsigned bounds and the best model. */
final class SearchState {
  final SatSolver sat;

  private final IntArrayList softLiterals = new IntArrayList();
  private final LongArrayList softWeights = new LongArrayList();
  private SearchListener listener = new SearchListener() {};
  private long totalWeight;
  private long lowerBound;
  private long upperBound = Unsigned.INFINITE;
  private boolean hasSolution;
  private @Nullable BitSet model;
  private boolean refuted;
  private boolean stopped;
  private boolean complete;

  SearchState(SatSolver sat) {
    this.sat = sat;
  }

  void listen(SearchListener listener) {
    this.listener = listener;
  }

  void addSoft(int literal, long weight) {
    requireLiteral(literal);
    if (weight < 0) {
      throw new IllegalArgumentException("a weight cannot be negative: " + weight);
    }
    if (!Unsigned.mayAdd(totalWeight, weight)) {
      throw new IllegalArgumentException("the weights add up to more than 2^64 - 2");
    }
    totalWeight += weight;
    if (weight > 0) {
      softLiterals.add(literal);
      softWeights.add(weight);
    }
  }

  /** Records that no model will be rejected, and keeps the soft literals from elimination. */
  void closeProblem() {
    complete = true;
    for (int i = 0; i < softCount(); i++) {
      sat.freeze(softLiteral(i));
    }
  }

  /** Soft literals are only ever appended, so an algorithm can tell the new ones by their index. */
  int softCount() {
    return softLiterals.size();
  }

  int softLiteral(int index) {
    return softLiterals.getInt(index);
  }

  long softWeight(int index) {
    return softWeights.getLong(index);
  }

  void onRelaxed(int softLiteral) {
    listener.onRelaxed(softLiteral);
  }

  /** Shows the SAT solver's model to the listener, and returns whether it was accepted. */
  boolean judgeModel() {
    if (!listener.acceptModel()) {
      if (complete) {
        throw new IllegalStateException("a model of a complete problem was rejected");
      }
      return false;
    }
    long cost = 0;
    for (int i = 0; i < softCount(); i++) {
      cost += sat.value(softLiteral(i)) ? 0 : softWeight(i);
    }
    if (!hasSolution || Unsigned.less(cost, upperBound)) {
      offerSolution(cost);
      model = new BitSet(sat.variableCount() + 1);
      for (int variable = 1; variable <= sat.variableCount(); variable++) {
        if (sat.value(variable)) {
          model.set(variable);
        }
      }
      listener.onUpperBound(cost);
    }
    return true;
  }

  void offerSolution(long cost) {
    if (!hasSolution || Unsigned.less(cost, upperBound)) {
      hasSolution = true;
      upperBound = cost;
      model = null;
    }
  }

  /** Raises the bound, but never past the best solution: the formula may exclude that one. */
  void raiseLowerBound(long amount) {
    if (amount != 0 && Unsigned.less(lowerBound, upperBound)) {
      lowerBound += Unsigned.min(amount, upperBound - lowerBound);
      listener.onLowerBound(lowerBound);
    }
  }

  /** Records that the formula has no model left: none at all, or none cheaper than the best. */
  void exhaust() {
    if (hasSolution) {
      raiseLowerBound(upperBound - lowerBound);
    } else {
      refuted = true;
    }
  }

  void stop() {
    stopped = true;
  }

  boolean isOpen() {
    return !stopped && !refuted && status() != MaxSatStatus.OPTIMUM;
  }

  MaxSatStatus status() {
    if (hasSolution) {
      return Unsigned.less(lowerBound, upperBound)
          ? MaxSatStatus.SATISFIABLE
          : MaxSatStatus.OPTIMUM;
    }
    return refuted ? MaxSatStatus.UNSATISFIABLE : MaxSatStatus.UNKNOWN;
  }

  long totalWeight() {
    return totalWeight;
  }

  long lowerBound() {
    return lowerBound;
  }

  long upperBound() {
    return upperBound;
  }

  boolean hasSolution() {
    return hasSolution;
  }

  boolean hasModel() {
    return model != null;
  }

  boolean modelValue(int literal) {
    requireLiteral(literal);
    if (model == null) {
      throw new IllegalStateException("the best solution is no model that the search found");
    }
    return model.get(Math.abs(literal)) == (literal > 0);
  }

  private void requireLiteral(int literal) {
    if (literal == 0 || literal > sat.variableCount() || literal < -sat.variableCount()) {
      throw new IllegalArgumentException(literal + " is no literal of the SAT solver");
    }
  }
}
