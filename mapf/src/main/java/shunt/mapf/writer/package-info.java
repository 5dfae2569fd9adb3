/** Writes plans in Shunt's own format and in those of other solvers and viewers. */
@NullMarked
package shunt.mapf.writer;

import org.jspecify.annotations.NullMarked;
