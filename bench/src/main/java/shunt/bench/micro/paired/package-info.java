/** The cost of attribution, from copies of the engine that take turns in one JVM. */
@NullMarked
package shunt.bench.micro.paired;

import org.jspecify.annotations.NullMarked;
