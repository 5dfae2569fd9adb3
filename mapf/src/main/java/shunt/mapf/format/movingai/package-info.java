/** The maps and scenarios of the Moving AI benchmarks. */
@NullMarked
package shunt.mapf.format.movingai;

import org.jspecify.annotations.NullMarked;
