/** The default strategy: cores found in small groups of agents, and MaxSAT on the same formula. */
@NullMarked
package shunt.mapf.prove.grow;

import org.jspecify.annotations.NullMarked;
