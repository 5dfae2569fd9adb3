/**
 * The methods of Asín Achá et al. (JAIR 2022) and those that it is compared with. {@code encoding}
 * builds a whole formula for one horizon, with the at-most-one clauses of {@code amo}; {@code
 * horizon} chooses the horizons; {@code asp} hands them to clingo; {@code export} writes a formula
 * to a file.
 */
@NullMarked
package shunt.mapf.prove.paper;

import org.jspecify.annotations.NullMarked;
