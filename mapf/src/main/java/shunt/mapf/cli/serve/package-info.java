/** The {@code serve} command: requests and answers as lines of JSON, in one warm process. */
@NullMarked
package shunt.mapf.cli.serve;

import org.jspecify.annotations.NullMarked;
