package shunt.mapf.prove.paper.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.asp.AspProgram;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Positions;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.maxsat.BoundEncoding;
import shunt.sat.ClauseSink;

/**
 * The plans of a whole instance that end by a horizon and cost no more than a limit, as a file. The
 * text is streamed: memory holds the variables' numbers and no clause.
 *
 * @param variant one whose at-most-one constraints are clauses
 * @param bound how the limit on the cost is written
 */
public record Export(
    Problem problem, int horizon, OptionalLong maxCost, Variant variant, BoundEncoding bound) {

  /** Writes DIMACS CNF, which is satisfiable if there is such a plan. */
  public void writeCnf(Writer out) throws IOException {
    writeDimacs(out, false);
  }

  /** Writes WCNF with a {@code p wcnf} line, whose optimum is the least delay of such a plan. */
  public void writeWcnf(Writer out) throws IOException {
    writeDimacs(out, true);
  }

  /** Writes a program for clingo, whose optimum is the least delay of such a plan. */
  public void writeAsp(Writer out) throws IOException {
    writePreface(out, "% ", true);
    out.write("% at(AGENT,VERTEX,TIME) tells the plan.\n");
    for (int v = 0; v < problem.topology().vertexCount(); v++) {
      out.write("% vertex " + v + " " + place(v) + "\n");
    }
    new AspProgram(problem, horizon, variant.conflictEncoding()).write(out);
    if (maxCost.isPresent()) {
      out.write(AspProgram.delayLimit((int) Math.min(maxDelay(), Integer.MAX_VALUE)));
    }
  }

  /** The first pass finds what the header and the comments say; the second writes the clauses. */
  private void writeDimacs(Writer out, boolean weighted) throws IOException {
    writePreface(out, "c ", weighted);
    if (horizon < problem.shortestMakespan() || (maxCost.isPresent() && maxDelay() < 0)) {
      out.write("c The agents' distances alone rule out such a plan.\n");
      out.write(weighted ? "p wcnf 1 2 2\n2 1 0\n2 -1 0\n" : "p cnf 1 2\n1 0\n-1 0\n");
      return;
    }
    try {
      CountingSink counter = new CountingSink();
      CompleteFormula counted = encode(counter);
      writeLegend(counted, out);
      int[] soft = weighted ? counted.softLiterals() : new int[0];
      if (weighted) {
        counter.family("S1");
      }
      for (Map.Entry<Long, String> family : counter.families().entrySet()) {
        out.write("c family " + family.getValue() + " from clause " + family.getKey() + "\n");
      }
      String size = counter.variables() + " " + (counter.clauses() + soft.length);
      long top = soft.length + 2L;
      out.write(weighted ? "p wcnf " + size + " " + top + "\n" : "p cnf " + size + "\n");
      DimacsSink sink = new DimacsSink(out, weighted ? top + " " : "");
      encode(sink);
      if (weighted) {
        sink.setPrefix("1 ");
        for (int literal : soft) {
          sink.addClause(literal);
        }
      }
      sink.flush();
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
  }

  private CompleteFormula encode(ClauseSink sink) {
    CompleteFormula formula = new CompleteFormula(problem, horizon, variant, sink, work -> {});
    if (maxCost.isPresent()) {
      formula.limitDelay(maxDelay(), bound);
    }
    return formula;
  }

  private long maxDelay() {
    return Math.max(-1, maxCost.getAsLong() - problem.shortestSum());
  }

  private void writePreface(Writer out, String mark, boolean optimizes) throws IOException {
    out.write(mark + "Multi-agent path finding, written by Shunt.\n");
    out.write(mark + "conflicts " + Words.of(problem.rule()) + "\n");
    out.write(mark + "conflict-encoding " + Words.of(variant.conflictEncoding()) + "\n");
    out.write(mark + "horizon " + horizon + "\n");
    if (maxCost.isPresent()) {
      out.write(mark + "max-cost " + maxCost.getAsLong() + "\n");
    }
    if (optimizes && problem.shortestMakespan() < Distances.UNREACHABLE) {
      out.write(mark + "The sum of costs is the optimum plus the offset.\n");
      out.write(mark + "offset " + problem.shortestSum() + "\n");
    }
    for (int a = 0; a < problem.agentCount(); a++) {
      out.write(mark + "agent " + a + " " + Json.string(problem.agentName(a)) + "\n");
    }
  }

  private void writeLegend(CompleteFormula formula, Writer out) throws IOException {
    out.write("c The lines below read: at VARIABLE AGENT TIME CELL; final VARIABLE AGENT TIME.\n");
    Positions positions = formula.positions();
    for (int a = 0; a < problem.agentCount(); a++) {
      for (int t = 0; t <= horizon; t++) {
        for (int u : positions.feasible(a, t)) {
          out.write("c at " + positions.at(a, u, t) + " " + a + " " + t + " " + place(u) + "\n");
        }
        if (t >= problem.shortest(a)) {
          out.write("c final " + formula.settled(a, t) + " " + a + " " + t + "\n");
        }
      }
    }
  }

  /** A vertex as JSON, which keeps any name on its line. */
  private String place(int vertex) {
    StringBuilder text = new StringBuilder();
    Json.appendVertex(text, problem.topology().graph(), problem.topology().original(vertex));
    return text.toString();
  }
}
