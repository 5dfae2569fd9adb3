/** The commands that make, solve, check and show MAPF instances. */
@NullMarked
package shunt.mapf.cli.mapf;

import org.jspecify.annotations.NullMarked;
