/** The growing shift encoding. */
@NullMarked
package shunt.mapf.encoder.grow;

import org.jspecify.annotations.NullMarked;
