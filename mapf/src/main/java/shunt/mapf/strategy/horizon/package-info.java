/** The strategies that solve one whole formula for each horizon: two-phase and stepwise. */
@NullMarked
package shunt.mapf.strategy.horizon;

import org.jspecify.annotations.NullMarked;
