package shunt.mapf.certificate.export;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/** The least sum of costs that the cores allow, as an integer program in the CPLEX LP format. */
final class SumProgram {
  /** Another file of the export shows that these agents' delays total at least so much. */
  record Fact(String file, IntList agents, long total) {}

  private SumProgram() {}

  static void write(World world, Contents contents, List<Fact> facts, Writer out)
      throws IOException {
    out.write("\\ The optimum must be at least " + contents.lowerBound() + ".\n");
    out.write("\\ delay_A is agent A's delay, and late_A_K says that it exceeds K.\n");
    out.write("Minimize\n cost: distances");
    long distances = 0;
    List<NavigableSet<Integer>> delays = new ArrayList<>();
    for (int agent = 0; agent < world.agentCount(); agent++) {
      out.write("\n + delay_" + agent);
      distances += world.shortest(agent);
      delays.add(new TreeSet<>());
    }
    out.write("\nSubject To\n shortest: distances = " + distances + "\n");
    for (int i = 0; i < contents.cores().size(); i++) {
      StringJoiner terms = new StringJoiner("\n + ");
      for (DelayCore.Member member : contents.cores().get(i).members()) {
        terms.add(late(member.agent(), member.delay()));
        delays.get(member.agent()).add(member.delay());
      }
      out.write(" core_" + i + ": " + terms + " >= 1\n");
    }
    for (int i = 0; i < facts.size(); i++) {
      StringJoiner terms = new StringJoiner("\n + ");
      facts.get(i).agents.intStream().forEach(agent -> terms.add("delay_" + agent));
      out.write("\\ shown by " + facts.get(i).file + "\n");
      out.write(" part_" + i + ": " + terms + " >= " + facts.get(i).total + "\n");
    }
    StringBuilder binaries = new StringBuilder();
    for (int agent = 0; agent < world.agentCount(); agent++) {
      writeDelay(agent, delays.get(agent), binaries, out);
    }
    out.append(binaries.isEmpty() ? "" : "Binary\n").append(binaries).write("End\n");
  }

  /** Exceeding a delay means exceeding the one before, and costs the difference. */
  private static void writeDelay(
      int agent, NavigableSet<Integer> delays, StringBuilder binaries, Writer out)
      throws IOException {
    StringBuilder sum = new StringBuilder(" sum_" + agent + ": delay_" + agent);
    long before = -1;
    for (int delay : delays) {
      if (before >= 0) {
        out.write(" order_" + agent + "_" + delay + ": ");
        out.write(late(agent, before) + " - " + late(agent, delay) + " >= 0\n");
      }
      sum.append("\n - ").append(delay - before).append(' ').append(late(agent, delay));
      binaries.append(' ').append(late(agent, delay)).append('\n');
      before = delay;
    }
    out.append(sum).write(" >= 0\n");
  }

  private static String late(int agent, long delay) {
    return "late_" + agent + "_" + delay;
  }
}
