/** Immutable problems and plans: graphs, agents, instances and conflict rules. */
@NullMarked
package shunt.mapf.model;

import org.jspecify.annotations.NullMarked;
