package shunt.sat;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs the techniques in rounds between stretches of search. Each earns a share of the search's
 * ticks and pays for its runs from that, so none can slow a call by more than its share.
 */
final class Inprocessor {
  private static final class Account {
    final Technique technique;
    final double share;
    long spent;

    Account(Technique technique, double share) {
      this.technique = technique;
      this.share = share;
    }
  }

  private final Engine engine;
  private final Statistics statistics;
  private final Budget budget;
  private final List<Account> accounts = new ArrayList<>();
  private int rounds;
  private long nextRound = -1;

  Inprocessor(Engine engine, Budget budget) {
    this.engine = engine;
    this.budget = budget;
    statistics = engine.statistics;
  }

  boolean isDue() {
    return statistics.conflicts >= (nextRound < 0 ? engine.tuning.firstRoundConflicts : nextRound);
  }

  void run() {
    if (rounds++ == 0) {
      openAccounts();
    }
    nextRound = statistics.conflicts + (long) (engine.tuning.roundConflicts * Math.sqrt(rounds));
    engine.backtrack(0);
    // The techniques' trial assignments are no part of the search, nor of its attribution.
    boolean[] phases = engine.order.copyPhases();
    PropagationObserver observer = engine.propagator.observer;
    engine.propagator.observer = null;
    try {
      for (Account account : accounts) {
        runIfAffordable(account);
      }
    } finally {
      engine.propagator.observer = observer;
      engine.order.restorePhases(phases);
    }
  }

  private void openAccounts() {
    Tuning tuning = engine.tuning;
    if (engine.rewritesConstraints) {
      accounts.add(new Account(new Prober(engine), tuning.probing));
      accounts.add(new Account(new Simplifier(engine), tuning.simplification));
      accounts.add(new Account(new CliqueFinder(engine), tuning.cliques));
    }
    accounts.add(new Account(new Vivifier(engine), tuning.vivification));
  }

  private void runIfAffordable(Account account) {
    long earned = (long) (account.share * (statistics.searchTicks() + engine.tuning.advance));
    long credit = earned - account.spent;
    if (engine.refuted || credit <= account.technique.leastEffort()) {
      return;
    }
    long before = statistics.ticks;
    account.technique.run(new Effort(engine, budget, credit));
    account.spent += statistics.ticks - before;
    statistics.inprocessingTicks += statistics.ticks - before;
  }
}
