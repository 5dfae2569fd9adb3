/** The ways to write an at-most-one constraint, one to a file. */
@NullMarked
package shunt.mapf.prove.paper.amo;

import org.jspecify.annotations.NullMarked;
