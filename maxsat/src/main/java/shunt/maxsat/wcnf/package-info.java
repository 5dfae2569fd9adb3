/** The MaxSAT Evaluations' file formats. */
@NullMarked
package shunt.maxsat.wcnf;

import org.jspecify.annotations.NullMarked;
