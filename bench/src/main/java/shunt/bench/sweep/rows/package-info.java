/** The results of sweeps: their rows, the CSV file that holds them, and their cross-check. */
@NullMarked
package shunt.bench.sweep.rows;

import org.jspecify.annotations.NullMarked;
