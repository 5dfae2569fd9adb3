/** Which instances a sweep takes, and with how many agents. */
@NullMarked
package shunt.bench.sweep.instances;

import org.jspecify.annotations.NullMarked;
