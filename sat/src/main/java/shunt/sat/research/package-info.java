/** Instruments that count the engine's work without changing its course. */
@NullMarked
package shunt.sat.research;

import org.jspecify.annotations.NullMarked;
