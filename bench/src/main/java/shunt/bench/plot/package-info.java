/** Draws plots as SVG that reads well on light and on dark pages. */
@NullMarked
package shunt.bench.plot;

import org.jspecify.annotations.NullMarked;
