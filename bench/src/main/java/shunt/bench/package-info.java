/** The {@code bench} command: experiments and benchmarks. */
@NullMarked
package shunt.bench;

import org.jspecify.annotations.NullMarked;
