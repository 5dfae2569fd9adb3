/** Exact search over the joint states of a few agents, for instances that are tiny and tight. */
@NullMarked
package shunt.mapf.prove.joint;

import org.jspecify.annotations.NullMarked;
