/** The rules of movement as a theory of the engine, whose variables are made as needed. */
@NullMarked
package shunt.mapf.prove.grow.formula;

import org.jspecify.annotations.NullMarked;
