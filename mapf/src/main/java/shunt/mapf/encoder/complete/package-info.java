/** The paper's encoding and its two rivals: whole formulas for a fixed horizon. */
@NullMarked
package shunt.mapf.encoder.complete;

import org.jspecify.annotations.NullMarked;
