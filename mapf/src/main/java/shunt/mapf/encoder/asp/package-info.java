/** The encodings as answer set programs for clingo. */
@NullMarked
package shunt.mapf.encoder.asp;

import org.jspecify.annotations.NullMarked;
