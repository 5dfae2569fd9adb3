/** The ways to prove a plan optimal. */
@NullMarked
package shunt.mapf.strategy;

import org.jspecify.annotations.NullMarked;
