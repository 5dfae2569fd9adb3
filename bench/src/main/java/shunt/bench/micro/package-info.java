/** JMH benchmarks of the engine and the encoders, on the formulas of real instances. */
@NullMarked
package shunt.bench.micro;

import org.jspecify.annotations.NullMarked;
