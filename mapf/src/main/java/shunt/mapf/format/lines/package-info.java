/** Plans as lines of cells: one line for each agent, or one for each time. */
@NullMarked
package shunt.mapf.format.lines;

import org.jspecify.annotations.NullMarked;
