/** Better plans from a valid one, by routing a few agents again at a time. */
@NullMarked
package shunt.mapf.improve.local;

import org.jspecify.annotations.NullMarked;
