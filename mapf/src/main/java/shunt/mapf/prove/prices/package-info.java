/** Lower bounds from prices on cells and on cores, for instances too crowded to prove. */
@NullMarked
package shunt.mapf.prove.prices;

import org.jspecify.annotations.NullMarked;
