/**
 * What unit propagation derives under each encoding of swap and follow conflicts. Start at {@link
 * shunt.bench.strength.Trial}.
 */
@NullMarked
package shunt.bench.strength;

import org.jspecify.annotations.NullMarked;
