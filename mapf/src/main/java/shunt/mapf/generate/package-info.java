/** Makes the paper's kinds of benchmark from a seed. */
@NullMarked
package shunt.mapf.generate;

import org.jspecify.annotations.NullMarked;
