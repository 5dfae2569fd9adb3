package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.MutexPropagation.Verdict;
import shunt.mapf.route.Reservations;
import shunt.sat.ClauseSink;

/**
 * Writes "one of these two agents is later than this" for the pairs that block each other. More
 * slack never hurts, so each pair's blocked slacks form a staircase, followed as the two grow.
 */
final class PairBounds {
  /** An agent that has entered, and what is known of it against the others. */
  private static final class Member {
    final Diagram diagram;
    final int[] shortestPath;

    /** For a rival: its most slack that is blocked against all of this agent's layers. */
    final Int2IntLinkedOpenHashMap blockedUpTo = new Int2IntLinkedOpenHashMap();

    Member(Diagram diagram, int[] shortestPath) {
      this.diagram = diagram;
      this.shortestPath = shortestPath;
    }
  }

  private final Problem problem;
  private final ClauseSink sink;
  private final LongConsumer work;
  private final MutexPropagation mutexes;
  private final Reservations newcomer;
  private final List<Member> members = new ArrayList<>();
  private final Member[] byAgent;

  PairBounds(Problem problem, ClauseSink sink, LongConsumer work) {
    this.problem = problem;
    this.sink = sink;
    this.work = work;
    mutexes = new MutexPropagation(problem, work);
    newcomer = new Reservations(problem);
    byAgent = new Member[problem.agentCount()];
  }

  void onLayer(Diagram diagram) {
    if (diagram.slack() == 0) {
      introduce(diagram);
      return;
    }
    Member member = byAgent[diagram.agent()];
    for (int agent : member.blockedUpTo.keySet().toIntArray()) {
      int slack = member.blockedUpTo.remove(agent);
      Verdict verdict = judge(member, byAgent[agent], slack);
      while (verdict == Verdict.FREE && slack > 0) {
        verdict = judge(member, byAgent[agent], --slack);
      }
      if (verdict == Verdict.BLOCKED) {
        write(member, byAgent[agent], slack);
      }
    }
  }

  private void introduce(Diagram diagram) {
    Member member = new Member(diagram, problem.shortestPath(diagram.agent()));
    newcomer.add(diagram.agent(), member.shortestPath);
    for (Member rival : members) {
      work.accept(rival.shortestPath.length);
      // Any two shortest paths that do not collide show that the pair is never blocked.
      if (newcomer.firstCollision(rival.shortestPath) != null) {
        int slack = 0;
        while (slack <= rival.diagram.slack() && judge(member, rival, slack) == Verdict.BLOCKED) {
          slack++;
        }
        if (slack > 0) {
          write(member, rival, slack - 1);
        }
      }
    }
    newcomer.remove(member.shortestPath);
    members.add(member);
    byAgent[diagram.agent()] = member;
  }

  private Verdict judge(Member member, Member rival, int rivalSlack) {
    return mutexes.judge(
        new Slice(member.diagram, member.diagram.slack()), new Slice(rival.diagram, rivalSlack));
  }

  private void write(Member member, Member rival, int rivalSlack) {
    member.blockedUpTo.put(rival.diagram.agent(), rivalSlack);
    if (rivalSlack == rival.diagram.slack()) {
      rival.blockedUpTo.put(member.diagram.agent(), member.diagram.slack());
    }
    int rivalLate = rival.diagram.late(rivalSlack);
    sink.family("mutex");
    sink.addClause(-member.diagram.limit(), rivalLate);
  }
}
