/** Takes needless moves out of a finished plan. Start at {@link shunt.mapf.tidy.Tidier}. */
@NullMarked
package shunt.mapf.tidy;

import org.jspecify.annotations.NullMarked;
