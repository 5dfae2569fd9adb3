/** The paper's encoding and its two rivals: whole formulas for a fixed horizon. */
@NullMarked
package shunt.mapf.prove.paper.encoding;

import org.jspecify.annotations.NullMarked;
