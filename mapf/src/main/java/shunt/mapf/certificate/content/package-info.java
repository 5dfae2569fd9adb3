/** What a certificate says, and how it is read and written. Nothing here judges it. */
@NullMarked
package shunt.mapf.certificate.content;

import org.jspecify.annotations.NullMarked;
