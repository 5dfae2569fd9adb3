package shunt.sat;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs the techniques in rounds between stretches of search. Each earns a share of the search's
 * ticks and pays for its runs from that, so over time none takes more than that share.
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
  private long nextRound;

  Inprocessor(Engine engine, Budget budget) {
    this.engine = engine;
    this.budget = budget;
    statistics = engine.statistics;
  }

  boolean isDue() {
    return engine.rewritesConstraints
        && statistics.conflicts >= (rounds == 0 ? engine.tuning.firstRoundConflicts : nextRound);
  }

  void run() {
    if (rounds++ == 0) {
      openAccounts();
    }
    nextRound = statistics.conflicts + (long) (engine.tuning.roundConflicts * Math.sqrt(rounds));
    engine.backtrack(0);
    // The techniques' trial assignments must not replace the saved phases.
    boolean[] phases = engine.order.copyPhases();
    for (Account account : accounts) {
      runIfAffordable(account);
    }
    engine.order.restorePhases(phases);
  }

  private void openAccounts() {
    Tuning tuning = engine.tuning;
    accounts.add(new Account(new Prober(engine), tuning.probing));
    accounts.add(new Account(new Simplifier(engine), tuning.simplification));
    accounts.add(new Account(new CliqueFinder(engine), tuning.cliques));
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
