/** Certificates as JSON. */
@NullMarked
package shunt.mapf.format.certificate;

import org.jspecify.annotations.NullMarked;
