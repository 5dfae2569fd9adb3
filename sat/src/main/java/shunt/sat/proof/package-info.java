/** The record of what the engine derives and deletes, from which a DRAT proof is written. */
@NullMarked
package shunt.sat.proof;

import org.jspecify.annotations.NullMarked;
