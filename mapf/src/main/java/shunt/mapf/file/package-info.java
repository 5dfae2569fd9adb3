/** Reads instances and plans, telling their formats by content. */
@NullMarked
package shunt.mapf.file;

import org.jspecify.annotations.NullMarked;
