/** The default strategy: a formula that grows where cores point. */
@NullMarked
package shunt.mapf.prove.grow;

import org.jspecify.annotations.NullMarked;
