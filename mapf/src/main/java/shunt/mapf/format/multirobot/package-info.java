/** The YAML of libMultiRobotPlanning: grids, roadmaps and schedules. */
@NullMarked
package shunt.mapf.format.multirobot;

import org.jspecify.annotations.NullMarked;
