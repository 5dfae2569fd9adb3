/** Single-agent paths around the paths of others. */
@NullMarked
package shunt.mapf.route;

import org.jspecify.annotations.NullMarked;
