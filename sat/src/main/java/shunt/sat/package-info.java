/** An incremental CDCL SAT solver. Start at {@link shunt.sat.SatSolver}. */
@NullMarked
package shunt.sat;

import org.jspecify.annotations.NullMarked;
