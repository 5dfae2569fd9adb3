/**
 * The rules of the problem as the checker knows them, and the two ways in which a check ends early.
 */
@NullMarked
package shunt.mapf.certificate.rules;

import org.jspecify.annotations.NullMarked;
