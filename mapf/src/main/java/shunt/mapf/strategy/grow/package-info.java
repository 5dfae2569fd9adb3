/** The default strategy: a formula that grows where cores point. */
@NullMarked
package shunt.mapf.strategy.grow;

import org.jspecify.annotations.NullMarked;
