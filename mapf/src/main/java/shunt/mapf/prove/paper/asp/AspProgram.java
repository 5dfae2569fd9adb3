package shunt.mapf.prove.paper.asp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Objects;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.io.Words;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.Arcs;

/**
 * A program whose answer sets are the plans that end by a horizon, and cost their delay.
 *
 * @param encoding shift for ASP-MAPF2, traversal for ASP-MAPF
 * @param mostDelay plans in which one agent has more delay than this are left out
 */
public record AspProgram(Problem problem, int horizon, ConflictEncoding encoding, int mostDelay) {
  /** Has all the plans that end by the horizon. */
  public AspProgram(Problem problem, int horizon, ConflictEncoding encoding) {
    this(problem, horizon, encoding, horizon);
  }

  /** Writes the rules, then the facts. */
  public void write(Writer out) throws IOException {

    out.write(rules("paths") + "\n" + rules(Words.of(encoding)) + "\n");
    out.write("rule(" + Words.of(problem.rule()) + ").\n");
    out.write("horizon(" + horizon + ").\n");
    Arcs arcs = new Arcs(problem.topology());
    writeEdges(arcs, out);
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      writeAgent(agent, arcs, out);
    }
  }

  /** Returns the constraint that the delay is at most {@code delay}. */
  public static String delayLimit(int delay) {
    return ":- #count { A,T : late(A,T) } > " + delay + ".\n";
  }

  private static String rules(String name) throws IOException {
    try (InputStream in = AspProgram.class.getResourceAsStream(name + ".lp")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }

  private void writeEdges(Arcs arcs, Writer out) throws IOException {
    for (int arc = 0; arc < arcs.count(); arc++) {
      String direction = encoding == ConflictEncoding.TRAVERSAL ? arcs.direction(arc) + "," : "";
      out.write("edge(" + arcs.tail(arc) + "," + direction + arcs.head(arc) + ").\n");
    }
  }

  private void writeAgent(int agent, Arcs arcs, Writer out) throws IOException {
    out.write("start(" + agent + "," + problem.start(agent) + ").\n");
    out.write("goal(" + agent + "," + problem.goal(agent) + ").\n");
    out.write("distance(" + agent + "," + problem.shortest(agent) + ").\n");
    writeTooFar(agent, arcs, out);
  }

  /**
   * Writes only the rim: the times that are too late for a vertex, but one move from a good one.
   */
  private void writeTooFar(int agent, Arcs arcs, Writer out) throws IOException {
    Distances fromStart = Distances.from(problem.topology(), problem.start(agent));
    int[] lastEntries = new int[problem.topology().vertexCount()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      int departure = Math.min(latest(agent, arcs.tail(arc)), horizon - 1);
      if (fromStart.of(arcs.tail(arc)) <= departure) {
        lastEntries[arcs.head(arc)] = Math.max(lastEntries[arcs.head(arc)], departure + 1);
      }
    }
    for (int v = 0; v < lastEntries.length; v++) {
      int first = Math.max(latest(agent, v) + 1, Math.max(1, fromStart.of(v)));
      if (first <= lastEntries[v]) {
        out.write("too_far(" + agent + "," + v + "," + first + ".." + lastEntries[v] + ").\n");
      }
    }
  }

  /** Returns the last time at which an agent may be on a vertex. */
  private int latest(int agent, int vertex) {
    int due = Math.min(horizon, problem.shortest(agent) + mostDelay);
    return vertex == problem.goal(agent) ? horizon : due - problem.toGoal(agent).of(vertex);
  }

  /**
   * Reads the plan from an answer set as clingo prints it.
   *
   * @throws IOException if the line is not one {@code at} atom for each agent and time
   */
  public Plan read(String answer) throws IOException {
    int[][] paths = new int[problem.agentCount()][horizon + 1];
    String[] atoms = answer.strip().split(" ", -1);
    try {
      Objects.checkIndex(atoms.length - paths.length * (horizon + 1), 1);
      for (String atom : atoms) {
        String[] terms = atom.substring("at(".length(), atom.length() - 1).split(",", -1);
        paths[Integer.parseInt(terms[0])][Integer.parseInt(terms[2])] =
            Objects.checkIndex(Integer.parseInt(terms[1]), problem.topology().vertexCount());
      }
    } catch (IndexOutOfBoundsException | NumberFormatException malformed) {
      throw new IOException("its answer is no plan", malformed);
    }
    return Plan.of(paths);
  }
}
