/** Builds the parts of one solver, and loads the caller's constraints into them. */
@NullMarked
package shunt.sat.engine;

import org.jspecify.annotations.NullMarked;
