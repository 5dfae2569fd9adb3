/** The MAPF Tracker's submissions and downloads, in CSV, JSON and YAML. */
@NullMarked
package shunt.mapf.format.tracker;

import org.jspecify.annotations.NullMarked;
