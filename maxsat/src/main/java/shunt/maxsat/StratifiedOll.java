package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * OLL for a problem that is complete from the start. It assumes the heavy terms first
 * (stratification), which makes cores heavy and finds good models on the way, and it requires the
 * terms that no cheaper model can afford to lose (hardening).
 */
final class StratifiedOll implements Optimizer {
  /** Until there is a model, calls are this short, to leave turns for looking for one. */
  private static final long CONFLICTS_WITHOUT_MODEL = 1000;

  private final SearchState state;
  private final SatSolver sat;
  private final Oll oll;
  private final CoreShrinker shrinker;
  private final CoreExhauster exhauster;
  private final SideEffort firstModel;

  /** Terms of this weight or more are assumed. */
  private long stratum;

  StratifiedOll(SearchState state) {
    this.state = state;
    sat = state.sat;
    oll = new Oll(state);
    shrinker = new CoreShrinker(state);
    exhauster = new CoreExhauster(state, oll);
    firstModel = new SideEffort(state, 0.1);
    oll.takeNewSofts();
    // Whoever offered a solution may have set its phases.
    if (!state.hasSolution()) {
      oll.terms.keySet().forEach(sat::setPhase);
    }
    new ExclusiveTerms(state, oll).merge();
    stratum = stratumAtMost(Unsigned.INFINITE);
  }

  @Override
  public void step() {
    long conflicts = state.hasSolution() ? Long.MAX_VALUE : CONFLICTS_WITHOUT_MODEL;
    Outcome outcome = sat.solveWithin(conflicts, assumptions());
    if (outcome == Outcome.SATISFIABLE) {
      state.judgeModel();
      if (state.isOpen()) {
        widen();
      }
    } else if (outcome == Outcome.UNSATISFIABLE) {
      oll.relax(shrinker.shrink(lightestFirst(sat.core())));
    } else if (sat.wasStopped()) {
      state.stop();
    }
    if (!state.hasSolution() && firstModel.affordsCall()) {
      firstModel.solve();
    }
  }

  private int[] assumptions() {
    return oll.terms.values().stream()
        .filter(term -> !Unsigned.less(term.weight, stratum))
        .sorted((a, b) -> Long.compareUnsigned(b.weight, a.weight))
        .mapToInt(term -> term.literal)
        .toArray();
  }

  /** A core pays its least weight, so the light terms are the ones to get rid of. */
  private int[] lightestFirst(int[] core) {
    IntArrays.mergeSort(core, (a, b) -> Long.compareUnsigned(weight(a), weight(b)));
    return core;
  }

  private long weight(int literal) {
    return Objects.requireNonNull(oll.terms.get(literal)).weight;
  }

  /** Follows a model of all that was assumed: brings in more terms. */
  private void widen() {
    if (oll.hasDelayed() || heaviestAtMost(stratum - 1) == 0) {
      exhauster.chargeDelayed();
    } else {
      stratum = stratumAtMost(stratum - 1);
    }
    harden();
  }

  /** Returns the least weight of a stratum: it reaches down to half its heaviest term. */
  private long stratumAtMost(long weight) {
    return (heaviestAtMost(weight) >>> 1) + 1;
  }

  private long heaviestAtMost(long limit) {
    long heaviest = 0;
    for (Oll.Term term : oll.terms.values()) {
      if (Unsigned.less(heaviest, term.weight) && !Unsigned.less(limit, term.weight)) {
        heaviest = term.weight;
      }
    }
    return heaviest;
  }

  private void harden() {
    long gap = state.upperBound() - state.lowerBound();
    IntArrayList hard = new IntArrayList();
    for (Oll.Term term : oll.terms.values()) {
      if (!Unsigned.less(term.weight, gap)) {
        hard.add(term.literal);
      }
    }
    sat.family("core");
    for (int literal : hard.toIntArray()) {
      oll.terms.remove(literal);
      sat.addClause(literal);
    }
  }
}
