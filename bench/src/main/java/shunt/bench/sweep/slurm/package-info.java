/** Has a Slurm cluster do a sweep's jobs. */
@NullMarked
package shunt.bench.sweep.slurm;

import org.jspecify.annotations.NullMarked;
