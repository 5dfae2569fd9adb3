package shunt.mapf.jobs;

import shunt.sat.SatSolver;

/**
 * The switches for research that every solver of a run gets.
 *
 * @param attribution whether work is counted for each family of constraints
 * @param watchedBinaries whether binary clauses go through the watch lists
 */
public record Instruments(boolean attribution, boolean watchedBinaries) {
  public static final Instruments NONE = new Instruments(false, false);

  /** Sets up a solver that has no constraint yet. */
  public void fit(SatSolver solver) {
    if (attribution) {
      solver.enableAttribution();
    }
    if (watchedBinaries) {
      solver.watchBinaryClauses();
    }
  }
}
