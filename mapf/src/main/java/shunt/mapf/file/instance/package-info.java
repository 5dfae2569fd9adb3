/** Tells the formats of an instance's files, and joins what they hold. It is not exported. */
@NullMarked
package shunt.mapf.file.instance;

import org.jspecify.annotations.NullMarked;
