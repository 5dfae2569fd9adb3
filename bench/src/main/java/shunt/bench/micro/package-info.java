/** JMH benchmarks of the engine and its storage, on the formulas of real instances. */
@NullMarked
package shunt.bench.micro;

import org.jspecify.annotations.NullMarked;
