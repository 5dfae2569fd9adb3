/** What the engine holds, in primitive arrays: the assignment, clauses, reasons and counters. */
@NullMarked
package shunt.sat.store;

import org.jspecify.annotations.NullMarked;
