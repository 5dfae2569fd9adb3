/** Checks that the cores, if they are true, add up to the bound. */
@NullMarked
package shunt.mapf.certificate.sum;

import org.jspecify.annotations.NullMarked;
