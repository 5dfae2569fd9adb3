/** A sweep's work, and the running of it on this machine. */
@NullMarked
package shunt.bench.sweep.jobs;

import org.jspecify.annotations.NullMarked;
