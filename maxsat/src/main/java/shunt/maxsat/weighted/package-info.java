/** Clause encodings that limit a weighted sum of literals. */
@NullMarked
package shunt.maxsat.weighted;

import org.jspecify.annotations.NullMarked;
