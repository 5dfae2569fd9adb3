/** Runs solvers over many instances, on this machine or through Slurm. */
@NullMarked
package shunt.bench.sweep;

import org.jspecify.annotations.NullMarked;
