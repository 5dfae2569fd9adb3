/** The engine's inner loops, opened for microbenchmarks. No part of the supported API. */
@NullMarked
package shunt.sat.replay;

import org.jspecify.annotations.NullMarked;
