/** The strategies that solve one whole formula for each horizon: two-phase and stepwise. */
@NullMarked
package shunt.mapf.prove.paper.horizon;

import org.jspecify.annotations.NullMarked;
