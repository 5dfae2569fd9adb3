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
 */
public record AspProgram(Problem problem, int horizon, ConflictEncoding encoding) {
  /** Writes the rules, then the facts. */
  public void write(Writer out) throws IOException {
    out.write("#const horizon = " + horizon + ".\n\n");
    out.write(rules("paths") + "\n" + rules(Words.of(encoding)) + "\n");
    out.write("rule(" + Words.of(problem.rule()) + ").\n");
    writeEdges(out);
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      writeAgent(agent, out);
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

  private void writeEdges(Writer out) throws IOException {
    Arcs arcs = new Arcs(problem.topology());
    for (int arc = 0; arc < arcs.count(); arc++) {
      String direction = encoding == ConflictEncoding.TRAVERSAL ? arcs.direction(arc) + "," : "";
      out.write("edge(" + arcs.tail(arc) + "," + direction + arcs.head(arc) + ").\n");
    }
  }

  private void writeAgent(int agent, Writer out) throws IOException {
    out.write("start(" + agent + "," + problem.start(agent) + ").\n");
    out.write("goal(" + agent + "," + problem.goal(agent) + ").\n");
    for (int v = 0; v < problem.topology().vertexCount(); v++) {
      int distance = problem.toGoal(agent).of(v);
      if (distance != Distances.UNREACHABLE) {
        out.write("to_goal(" + agent + "," + v + "," + distance + ").\n");
      }
    }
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
