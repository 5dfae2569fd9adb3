package shunt.mapf;

import java.util.OptionalLong;

/**
 * The bounds on the chosen objective at one moment of a run.
 *
 * @param lowerBound no plan is better than this
 * @param cost the value of the best plan so far, if there is one
 */
public record Progress(long lowerBound, OptionalLong cost) {}
