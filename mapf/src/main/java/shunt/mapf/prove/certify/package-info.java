/** Turns what the jobs rest their bounds on into the argument of a certificate. */
@NullMarked
package shunt.mapf.prove.certify;

import org.jspecify.annotations.NullMarked;
