package shunt.bench.sweep.rows;

import shunt.mapf.Objective;
import shunt.mapf.model.ConflictRule;

/**
 * What runs must share for their results to be compared.
 *
 * @param conflicts the rule that plans obey
 * @param objective what they minimise
 * @param timeLimit in seconds, for the whole process
 */
public record Terms(ConflictRule conflicts, Objective objective, double timeLimit) {}
