/** The ways to prove a plan optimal. */
@NullMarked
package shunt.mapf.prove;

import org.jspecify.annotations.NullMarked;
