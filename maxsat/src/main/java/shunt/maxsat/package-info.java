/** MaxSAT on a live SAT solver. */
@NullMarked
package shunt.maxsat;

import org.jspecify.annotations.NullMarked;
