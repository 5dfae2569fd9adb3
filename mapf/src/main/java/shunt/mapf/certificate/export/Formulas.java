package shunt.mapf.certificate.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.certificate.cores.Attempt;
import shunt.mapf.certificate.cores.Diagram;
import shunt.mapf.certificate.cores.Encoding;
import shunt.mapf.certificate.cores.Finder;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/** The whole, untrimmed encodings of cores and groups, which need no lemma to be believed. */
final class Formulas {
  /** The search for a proof to go with a formula ends after so many conflicts. */
  private static final long CONFLICTS = 10_000;

  /** Clauses that should be unsatisfiable, and a proof of that if a short search finds one. */
  final class Formula {
    private final String claim;
    private final Encoding encoding;
    private List<Attempt.Line> proof = List.of();

    private Formula(String claim, Encoding encoding) {
      this.claim = claim;
      this.encoding = encoding;
    }

    void writeClauses(Writer out) throws IOException {
      out.write("c Unsatisfiable if " + claim + "\n");
      out.write("p cnf " + encoding.variableCount() + " " + encoding.clauses.size() + "\n");
      for (int[] clause : encoding.clauses) {
        writeClause(clause, out);
      }
    }

    boolean isRefuted() {
      Attempt attempt = new Attempt(world, encoding);
      boolean refuted = attempt.refutes(CONFLICTS);
      proof = attempt.proof;
      return refuted;
    }

    void writeProof(Writer out) throws IOException {
      for (Attempt.Line line : proof) {
        out.write(line.deletes() ? "d " : "");
        writeClause(line.clause(), out);
      }
    }
  }

  private final World world;
  private final Finder[] finders;

  Formulas(World world) {
    this.world = world;
    finders = new Finder[] {new Finder(world), new Finder(world)};
  }

  Formula ofCore(DelayCore core) {
    List<Diagram> diagrams = Diagram.ofAll(world, core.members(), finders[0]);
    return new Formula(
        "one of these [agent, delay] exceeds its delay in every plan: " + core,
        new Encoding(world, diagrams, finders, false));
  }

  /** Adds a count of the delays to the encoding in which each agent may take up the whole total. */
  Formula ofGroup(int[] agents, long total) {
    int most = Math.toIntExact(total - 1);
    List<DelayCore.Member> members = new ArrayList<>();
    for (int agent : agents) {
      members.add(new DelayCore.Member(agent, most));
    }
    List<Diagram> diagrams = Diagram.ofAll(world, members, finders[0]);
    Encoding encoding = new Encoding(world, diagrams, finders, false);
    int[] before = {};
    for (int d = 0; d < agents.length; d++) {
      int[] own = delayOf(encoding, d, diagrams.get(d), most);
      before = d == 0 ? own : add(encoding, before, own);
    }
    return new Formula(
        "the delays of agents " + Arrays.toString(agents) + " total at least " + total, encoding);
  }

  /** Returns a count: its variable k is true if the delay is at least k, so the first always is. */
  private int[] delayOf(Encoding encoding, int d, Diagram diagram, int most) {
    int[] count = newCount(encoding, most);
    int[] distance = world.toGoal(diagram.agent);
    for (int time = 0; time <= diagram.horizon(); time++) {
      for (int node = diagram.first(time); node < diagram.first(time + 1); node++) {
        int place = diagram.place(node);
        if (place != world.rest(diagram.agent)) {
          int delay = time + distance[place] - world.shortest(diagram.agent);
          encoding.clauses.add(new int[] {-encoding.variable(d, node), count[delay]});
        }
      }
    }
    return count;
  }

  private int[] add(Encoding encoding, int[] one, int[] other) {
    int[] sum = newCount(encoding, one.length - 1);
    for (int i = 0; i < one.length; i++) {
      world.poll();
      for (int j = 0; i + j < one.length; j++) {
        encoding.clauses.add(new int[] {-one[i], -other[j], sum[i + j]});
      }
      if (i > 0) {
        encoding.clauses.add(new int[] {-one[i], -other[one.length - i]});
      }
    }
    return sum;
  }

  private static int[] newCount(Encoding encoding, int most) {
    int[] count = new int[most + 1];
    for (int k = 0; k <= most; k++) {
      count[k] = encoding.newVariable();
      encoding.clauses.add(k == 0 ? new int[] {count[0]} : new int[] {-count[k], count[k - 1]});
    }
    return count;
  }

  private static void writeClause(int[] clause, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    out.append(line.append("0\n"));
  }
}
