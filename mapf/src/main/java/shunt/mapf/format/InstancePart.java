package shunt.mapf.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import shunt.mapf.format.ros.RosMap;
import shunt.mapf.model.Graph;

/**
 * What one file holds of an instance: the map, the agents, or both.
 *
 * @param map what an agents file says of its map, if anything
 * @param rosMap a map that becomes a graph only with a cell size
 */
public record InstancePart(
    Path file,
    @Nullable Graph graph,
    @Nullable AgentList agents,
    @Nullable MapReference map,
    @Nullable RosMap rosMap) {

  public InstancePart(
      Path file, @Nullable Graph graph, @Nullable AgentList agents, @Nullable MapReference map) {
    this(file, graph, agents, map, null);
  }

  public static InstancePart of(RosMap map) {
    return new InstancePart(map.file(), null, null, null, map);
  }

  public boolean hasMap() {
    return graph != null || rosMap != null;
  }
}
