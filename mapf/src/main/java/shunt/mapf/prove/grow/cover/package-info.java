/** Shares a total delay among agents so that no known core is violated. It knows no paths. */
@NullMarked
package shunt.mapf.prove.grow.cover;

import org.jspecify.annotations.NullMarked;
