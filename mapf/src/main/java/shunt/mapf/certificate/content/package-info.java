/** What a certificate says. Nothing here judges it. */
@NullMarked
package shunt.mapf.certificate.content;

import org.jspecify.annotations.NullMarked;
