package shunt.sat.simplify;

import java.util.ArrayList;
import java.util.List;
import shunt.sat.core.Assigner;
import shunt.sat.core.Budget;
import shunt.sat.store.Counters;
import shunt.sat.store.VariableOrder;

/**
 * Runs the techniques in rounds between stretches of search. Each earns a share of the search's
 * ticks and pays for its runs from that, so over time none takes more than that share.
 */
public final class Inprocessor {
  private static final class Account {
    final Technique technique;
    final double share;
    long spent;

    Account(Technique technique, double share) {
      this.technique = technique;
      this.share = share;
    }
  }

  private final Assigner assigner;
  private final VariableOrder order;
  private final Budget budget;
  private final Counters counters;
  private final Tuning tuning;
  private final List<Account> accounts = new ArrayList<>();
  private int rounds;
  private long nextRound;

  public Inprocessor(
      Assigner assigner, VariableOrder order, Budget budget, Counters counters, Tuning tuning) {
    this.assigner = assigner;
    this.order = order;
    this.budget = budget;
    this.counters = counters;
    this.tuning = tuning;
  }

  /** Gives a technique a share of the search's ticks. Techniques run in the order of adding. */
  public void add(Technique technique, double share) {
    accounts.add(new Account(technique, share));
  }

  /** Returns whether the caller's constraints may be rewritten. */
  public boolean isEnabled() {
    return !accounts.isEmpty();
  }

  public boolean isDue() {
    return isEnabled()
        && counters.conflicts >= (rounds == 0 ? tuning.firstRoundConflicts : nextRound);
  }

  public void run() {
    rounds++;
    nextRound = counters.conflicts + (long) (tuning.roundConflicts * Math.sqrt(rounds));
    assigner.backtrack(0);
    // The techniques' trial assignments must not replace the saved phases.
    boolean[] phases = order.copyPhases();
    for (Account account : accounts) {
      runIfAffordable(account);
    }
    order.restorePhases(phases);
  }

  private void runIfAffordable(Account account) {
    long earned = (long) (account.share * (counters.searchTicks() + tuning.advance));
    long credit = earned - account.spent;
    if (assigner.isRefuted() || credit <= account.technique.leastEffort()) {
      return;
    }
    long before = counters.ticks;
    account.technique.run(new Effort(assigner, counters, budget, credit));
    account.spent += counters.ticks - before;
    counters.inprocessingTicks += counters.ticks - before;
  }
}
