/** File handling shared by the commands. Not part of the library's API. */
@NullMarked
package shunt.mapf.io;

import org.jspecify.annotations.NullMarked;
