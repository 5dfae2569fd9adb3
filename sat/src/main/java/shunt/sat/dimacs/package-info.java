/** The competitions' file formats: DIMACS CNF in, DRAT out. */
@NullMarked
package shunt.sat.dimacs;

import org.jspecify.annotations.NullMarked;
