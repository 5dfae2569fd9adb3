/** Plans without proof: a complete search for the first, local search for better ones. */
@NullMarked
package shunt.mapf.improve;

import org.jspecify.annotations.NullMarked;
