/** The CDCL loop: decisions, learning from conflicts, restarts and cores. */
@NullMarked
package shunt.sat.search;

import org.jspecify.annotations.NullMarked;
