/** Turns the results of sweeps into tables, plots and a page. */
@NullMarked
package shunt.bench.report;

import org.jspecify.annotations.NullMarked;
