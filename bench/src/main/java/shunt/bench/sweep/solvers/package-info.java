/** Who competes in a sweep: how each solver is started, and how its answer is read. */
@NullMarked
package shunt.bench.sweep.solvers;

import org.jspecify.annotations.NullMarked;
