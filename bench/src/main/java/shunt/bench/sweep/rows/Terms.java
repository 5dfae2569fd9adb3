package shunt.bench.sweep.rows;

import shunt.mapf.Objective;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

/**
 * What runs must share for their results to be compared.
 *
 * @param conflicts the rule that plans obey
 * @param atGoal what agents do once they have arrived
 * @param objective what they minimise
 * @param timeLimit in seconds, for the whole process
 */
public record Terms(ConflictRule conflicts, AtGoal atGoal, Objective objective, double timeLimit) {
  /** Returns the rules that plans obey, for people: as in {@code swap} or {@code swap, vanish}. */
  public String rules() {
    return Words.of(conflicts) + (atGoal == AtGoal.STAY ? "" : ", " + Words.of(atGoal));
  }
}
