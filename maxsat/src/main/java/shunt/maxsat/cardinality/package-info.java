/** Clause encodings that count true literals. */
@NullMarked
package shunt.maxsat.cardinality;

import org.jspecify.annotations.NullMarked;
