/** An instance as the strategies see it: connected parts with their distances. */
@NullMarked
package shunt.mapf.problem;

import org.jspecify.annotations.NullMarked;
