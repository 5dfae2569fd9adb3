/** Techniques that rewrite the formula between stretches of search. */
@NullMarked
package shunt.sat.simplify;

import org.jspecify.annotations.NullMarked;
