/** The study of how swap and follow clauses propagate, and of the paper's other claims. */
@NullMarked
package shunt.bench.study;

import org.jspecify.annotations.NullMarked;
