/** The command line. Not part of the library's API. */
@NullMarked
package shunt.mapf.cli;

import org.jspecify.annotations.NullMarked;
