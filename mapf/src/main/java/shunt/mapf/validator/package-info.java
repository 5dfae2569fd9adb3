/** Checks plans against the problem's definition, with no logic of the solver's. */
@NullMarked
package shunt.mapf.validator;

import org.jspecify.annotations.NullMarked;
