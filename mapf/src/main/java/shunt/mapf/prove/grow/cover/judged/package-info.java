/** A search for delays that takes in new cores while it runs. */
@NullMarked
package shunt.mapf.prove.grow.cover.judged;

import org.jspecify.annotations.NullMarked;
