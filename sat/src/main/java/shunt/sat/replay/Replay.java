package shunt.sat.replay;

import java.util.List;
import shunt.sat.SatSolver;

/**
 * Drives a solver's propagation and conflict analysis by given decisions. Only {@link #record} and
 * {@link #searchToConflict} learn clauses, so record on one solver and replay on another that holds
 * the same formula. Decisions are literals as {@link SatSolver} numbers them; one whose variable is
 * already assigned is skipped.
 */
public interface Replay {
  /** Returns a replay on the solver's present formula. Add nothing to the solver afterwards. */
  static Replay of(SatSolver solver) {
    return new EngineReplay(solver);
  }

  /**
   * Runs the real search for about this many conflicts, and returns the assumptions and decisions
   * that stood at each of them.
   */
  List<int[]> record(int conflicts, int... assumptions);

  /**
   * Runs the real search until it has met this many conflicts, and stands at the last, with all
   * that it has learnt from the others. Returns false if the search ends sooner. The solver must
   * have no theory, and is good only for {@link #analyze} afterwards.
   */
  boolean searchToConflict(int conflicts);

  /**
   * From level 0, makes and propagates each decision, taking back any that meets a conflict.
   * Returns the number of literals propagated.
   */
  long propagate(int[] decisions);

  /** Returns the literals that are true above level 0, in the order in which they became so. */
  int[] assigned();

  /** From level 0, makes decisions until one meets a conflict, and returns whether one did. */
  boolean descendToConflict(int[] decisions);

  /**
   * Analyses the conflict that the replay stands at, as often as it is called, and returns the size
   * of the minimised clause.
   */
  int analyze();

  /** Returns the number of decision levels in the clause that was just analysed: its LBD. */
  int glue();
}
