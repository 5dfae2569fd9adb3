/** Unit propagation, backtracking and the upkeep of clauses, on which every technique builds. */
@NullMarked
package shunt.sat.core;

import org.jspecify.annotations.NullMarked;
