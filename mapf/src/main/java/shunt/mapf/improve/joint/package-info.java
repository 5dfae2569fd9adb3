/** Plans made one joint step of all agents at a time. */
@NullMarked
package shunt.mapf.improve.joint;

import org.jspecify.annotations.NullMarked;
