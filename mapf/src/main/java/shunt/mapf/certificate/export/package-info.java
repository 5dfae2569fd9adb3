/** Writes the claims of a certificate for other tools to check. No verdict rests on it. */
@NullMarked
package shunt.mapf.certificate.export;

import org.jspecify.annotations.NullMarked;
