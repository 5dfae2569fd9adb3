package shunt.mapf.prove.grow.cover;

import java.util.List;
import shunt.mapf.certificate.content.Step;

/**
 * The argument for a total, in the numbers of the agents and cores that the search was given.
 *
 * @param longestDelays by agent: the steps also hold if its delay in each core is cut to this
 */
@SuppressWarnings("ArrayRecordComponent") // Proofs are never compared.
public record CoverProof(List<Step> steps, int[] longestDelays) {}
