/** The growing shift encoding. */
@NullMarked
package shunt.mapf.prove.grow.formula;

import org.jspecify.annotations.NullMarked;
