/** Shunt's schedule file: each agent's moves, and the moves of others that must end first. */
@NullMarked
package shunt.mapf.format.schedule;

import org.jspecify.annotations.NullMarked;
