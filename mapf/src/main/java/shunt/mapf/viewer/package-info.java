/** Writes a plan as a web page that plays it. */
@NullMarked
package shunt.mapf.viewer;

import org.jspecify.annotations.NullMarked;
