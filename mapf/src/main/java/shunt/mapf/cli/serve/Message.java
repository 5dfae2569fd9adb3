package shunt.mapf.cli.serve;

import java.util.List;

/**
 * What one line of input says. An id is kept as JSON text, and is {@code null} if none is given.
 */
sealed interface Message {
  String id();

  /**
   * An instance to solve.
   *
   * @param files the instance's files, or none if it is written in the request
   * @param texts the instance as JSON, whole or as a map and its agents; none if it is in files
   */
  record Request(
      String id, List<String> files, List<byte[]> texts, List<String> options, boolean progress)
      implements Message {}

  /** Stops the requests that have this id. */
  record Cancel(String id) implements Message {}

  /** A line that makes no sense, and gets an error for its answer. */
  record Refusal(String id, String problem) implements Message {}
}
