/** The paper's two phases with clingo as the solver. */
@NullMarked
package shunt.mapf.prove.paper.asp;

import org.jspecify.annotations.NullMarked;
