/** Checks that a core is true: its agents cannot all keep within their delays. */
@NullMarked
package shunt.mapf.certificate.cores;

import org.jspecify.annotations.NullMarked;
