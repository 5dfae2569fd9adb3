/** The maps of ROS: a YAML file for {@code map_server}, and the image that it names. */
@NullMarked
package shunt.mapf.format.ros;

import org.jspecify.annotations.NullMarked;
