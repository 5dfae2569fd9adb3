package shunt.mapf.certificate.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Billing;

/**
 * The agents' least bills under some tolls, as a linear program in the CPLEX LP format. It is the
 * usual one for shortest paths: what is left to pay from a node is at most a move's toll plus what
 * is left after it. It has the nodes that the checker's search needed, and at their rim the bill of
 * a walk that pays no more tolls on the way.
 */
final class TollProgram implements Billing.Observer {
  private record Row(String terms, long limit, boolean exit) {}

  private final int agent;
  private final List<Row> rows = new ArrayList<>();

  /** Is added to all that is left to pay, as a variable is never negative. */
  private long shift;

  private TollProgram(int agent) {
    this.agent = agent;
  }

  static void write(World world, int[] agents, long total, Billing billing, Writer out)
      throws IOException {
    out.write("\\ The optimum must be at least " + ((total - 1) * billing.unit() + 1) + ".\n");
    out.write("\\ In units of " + billing.unit() + ", rounded up, that is a delay of " + total);
    out.write(
        ".\n\\ left_A_V_T is what agent A has left to pay from vertex V at time T, shifted.\n");
    out.write("Maximize\n bound: constant");
    for (int agent : agents) {
      out.write("\n + " + left(agent, world.start(agent), 0));
    }
    out.write("\nSubject To\n");
    long constant = billing.constant();
    for (int agent : agents) {
      TollProgram program = new TollProgram(agent);
      billing.leastBill(agent, program);
      for (Row row : program.rows) {
        out.write(" " + row.terms + " <= " + (row.limit + (row.exit ? program.shift : 0)) + "\n");
      }
      constant -= program.shift;
    }
    out.write(" constant = " + constant + "\nBounds\n constant free\nEnd\n");
  }

  @Override
  public void move(int vertex, int time, int next, long toll) {
    rows.add(new Row(left(agent, vertex, time) + " - " + left(agent, next, time + 1), toll, false));
  }

  @Override
  public void exit(int vertex, int time, long bill) {
    rows.add(new Row(left(agent, vertex, time), bill, true));
    shift = Math.max(shift, -bill);
  }

  private static String left(int agent, int vertex, int time) {
    return "left_" + agent + "_" + vertex + "_" + time;
  }
}
