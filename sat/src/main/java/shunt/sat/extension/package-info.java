/** Parts of the engine that only Shunt's own encoder uses, and that may change with it. */
@NullMarked
package shunt.sat.extension;

import org.jspecify.annotations.NullMarked;
