package shunt.bench.sweep.rows;

import shunt.mapf.io.table.CsvLines;

/**
 * What a run was to solve.
 *
 * @param instance the agents file's folder and its name without extension, as in {@code AG/a-0}
 * @param fingerprint a hash of the instance's files, which tells namesakes apart
 * @param family what reports group by: the folder, or on a ladder or in a suite the map
 * @param agents how many of the file's agents were taken
 * @param step the agents from one rung of the ladder to the next, or 0 if there is no ladder
 * @param vertices the number of free cells or vertices
 * @param obstacles the number of blocked cells
 */
public record Subject(
    String instance,
    String fingerprint,
    String family,
    int agents,
    int step,
    int vertices,
    int obstacles) {
  /** Spells the names as a file will hold them. */
  public Subject {
    instance = CsvLines.oneLine(instance);
    family = CsvLines.oneLine(family);
  }

  /** Returns the same instance with another number of agents. */
  public Subject withAgents(int count) {
    return new Subject(instance, fingerprint, family, count, step, vertices, obstacles);
  }

  /** Returns whether this is a rung of a ladder. */
  public boolean onLadder() {
    return step > 0;
  }

  /** Returns the instance and its number of agents, for people. */
  public String describe() {
    return instance + " with " + agents + (agents == 1 ? " agent" : " agents");
  }
}
