/** Proposes delays that meet the known cores, quickly and with no proof that they are the least. */
@NullMarked
package shunt.mapf.prove.grow.propose;

import org.jspecify.annotations.NullMarked;
