/**
 * The solver's entry point, with its options and results. Start at {@link shunt.mapf.MapfSolver}.
 */
@NullMarked
package shunt.mapf;

import org.jspecify.annotations.NullMarked;
