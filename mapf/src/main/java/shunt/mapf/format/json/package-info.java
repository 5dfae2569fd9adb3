/** Shunt's own plan format. */
@NullMarked
package shunt.mapf.format.json;

import org.jspecify.annotations.NullMarked;
