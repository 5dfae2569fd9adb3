/** Runs a program under a time and a memory cap, and measures it. */
@NullMarked
package shunt.bench.sweep.process;

import org.jspecify.annotations.NullMarked;
