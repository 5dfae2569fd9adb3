/** Routing on grids, 64 cells at a time. */
@NullMarked
package shunt.mapf.route.tiles;

import org.jspecify.annotations.NullMarked;
