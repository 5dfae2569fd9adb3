/** Writes formulas and programs as files for other solvers. */
@NullMarked
package shunt.mapf.prove.paper.export;

import org.jspecify.annotations.NullMarked;
