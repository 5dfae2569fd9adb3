/** Turns a plan's clock times into an order of moves, which robots can keep when they run late. */
@NullMarked
package shunt.mapf.schedule;

import org.jspecify.annotations.NullMarked;
