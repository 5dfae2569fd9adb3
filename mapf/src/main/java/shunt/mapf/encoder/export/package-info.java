/** Writes formulas and programs as files for other solvers. */
@NullMarked
package shunt.mapf.encoder.export;

import org.jspecify.annotations.NullMarked;
