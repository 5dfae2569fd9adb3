/** The propagator of layered paths, a native constraint that stands for many clauses. */
@NullMarked
package shunt.sat.path;

import org.jspecify.annotations.NullMarked;
