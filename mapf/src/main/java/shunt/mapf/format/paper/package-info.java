/** The map and agents files of the paper's benchmarks, and BGU's files, which join the two. */
@NullMarked
package shunt.mapf.format.paper;

import org.jspecify.annotations.NullMarked;
