package shunt.mapf.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Graph;

/**
 * What one file holds of an instance: the graph, the agents, or both.
 *
 * @param map what an agents file says of its map, if anything
 */
public record InstancePart(
    Path file, @Nullable Graph graph, @Nullable AgentList agents, @Nullable MapReference map) {}
