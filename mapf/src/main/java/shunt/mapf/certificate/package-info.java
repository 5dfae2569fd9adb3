/**
 * The checker of certificates. It shares the model, the readers and the plan validator with the
 * solver, and nothing that finds a bound.
 */
@NullMarked
package shunt.mapf.certificate;

import org.jspecify.annotations.NullMarked;
