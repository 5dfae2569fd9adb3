package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.grow.formula.Formula;
import shunt.sat.Outcome;

/**
 * Turns a refutation into a core that rules out as much as it can. Each agent in turn is left out,
 * or gets more delay, for as long as there is still no model.
 */
final class CoreLifter {
  private static final long CONFLICTS_PER_TRY = 20;
  private static final int LEAST_REACH = 4;
  private static final int NO_GAIN = Integer.MAX_VALUE;

  /** An agent of the core in the making. */
  private static final class Member {
    final int agent;
    int delay;

    /** False if the agent only stands on its goal once its delay is up. */
    boolean moves;

    boolean needed;

    Member(int agent, int delay) {
      this.agent = agent;
      this.delay = delay;
    }
  }

  private final Task task;
  private final Formula formula;
  private final Random random;

  /** In the order of their assumptions. */
  private final List<Member> members = new ArrayList<>();

  private long conflictsPerTry;

  /** The least delay that a member lifted so far has gained. */
  private int leastGain;

  CoreLifter(Task task, Formula formula, long seed) {
    this.task = task;
    this.formula = formula;
    random = new Random(seed);
  }

  /** Lifts the formula's last refutation, which was of these delays and took so many conflicts. */
  Core lift(int[] delays, long conflicts) {
    members.clear();
    for (int literal : formula.solver.core()) {
      int agent = formula.agentOf(literal);
      if (find(agent) == null) {
        members.add(new Member(agent, delays[agent]));
      }
    }
    keepNeeded();
    conflictsPerTry = CONFLICTS_PER_TRY + conflicts / 2;
    leastGain = NO_GAIN;
    Collections.shuffle(members, random);
    // Parked agents are cheap to lift, and show how far the others are worth lifting.
    List<Member> parked = new ArrayList<>();
    List<Member> moving = new ArrayList<>();
    for (Member member : members) {
      (member.moves ? moving : parked).add(member);
    }
    liftAll(parked);
    liftAll(moving);
    return write();
  }

  /** Those being lifted are assumed last, so that each try keeps the levels of most others. */
  private void liftAll(List<Member> some) {
    for (Member member : some) {
      if (members.remove(member)) {
        members.add(member);
      }
    }
    if (some.size() > 1) {
      liftAll(some.subList(some.size() / 2, some.size()));
      liftAll(some.subList(0, some.size() / 2));
    } else if (some.size() == 1 && some.get(0).needed) {
      lift(some.get(0));
    }
  }

  private @Nullable Member find(int agent) {
    for (Member member : members) {
      if (member.agent == agent) {
        return member;
      }
    }
    return null;
  }

  private void lift(Member member) {
    int first = member.delay;
    if (!tryDelay(member, first + 1) || !member.needed) {
      leastGain = member.needed ? 0 : leastGain;
      return;
    }
    if (member.moves && (members.size() > 2 || members.get(0).moves)) {
      member.moves = false;
      member.moves = !isRefuted() || member.moves;
    }
    int tooMuch = Integer.MAX_VALUE;
    int step = 1;
    while (member.needed && member.delay + 1 < tooMuch) {
      int most = mostUseful(member, first);
      int next =
          tooMuch == Integer.MAX_VALUE
              ? Math.min(member.delay + step, most)
              : (member.delay + tooMuch) >>> 1;
      if (next <= member.delay) {
        break;
      }
      tooMuch = tryDelay(member, next) ? tooMuch : next;
      step *= 2;
    }
    leastGain = member.needed ? Math.min(leastGain, member.delay - first) : leastGain;
  }

  /** A larger delay means a larger diagram, and is of no use if another member is far cheaper. */
  private int mostUseful(Member member, int first) {
    long most =
        member.moves
            ? first + first / 3 + LEAST_REACH + (leastGain == NO_GAIN ? 0 : 2L * leastGain)
            : 2L * first + task.problem().shortestMakespan() + LEAST_REACH;
    return (int) Math.min(most, task.goal().deadline() - task.problem().shortest(member.agent));
  }

  private boolean tryDelay(Member member, int delay) {
    int before = member.delay;
    member.delay = delay;
    boolean refuted = isRefuted();
    member.delay = refuted ? delay : before;
    return refuted;
  }

  /** If the members have no model, drops what the refutation did not need. */
  private boolean isRefuted() {
    IntArrayList assumptions = new IntArrayList();
    for (Member member : members) {
      assumptions.add(formula.parked(member.agent, member.delay));
      if (member.moves) {
        assumptions.add(-formula.late(member.agent, member.delay));
      }
    }
    Outcome outcome = formula.ask(conflictsPerTry, assumptions.toIntArray());
    if (outcome != Outcome.UNSATISFIABLE) {
      return false;
    }
    keepNeeded();
    return true;
  }

  private void keepNeeded() {
    for (Member member : members) {
      member.needed = false;
      member.moves = false;
    }
    for (int literal : formula.solver.core()) {
      Member member = Objects.requireNonNull(find(formula.agentOf(literal)));
      member.needed = true;
      member.moves |= literal < 0;
    }
    for (int i = members.size() - 1; i >= 0; i--) {
      if (!members.get(i).needed) {
        members.remove(i);
      }
    }
  }

  /** Adds the core to the formula as a clause. It leaves out agents that cannot be any later. */
  private Core write() {
    IntArrayList clause = new IntArrayList();
    IntArrayList agents = new IntArrayList();
    IntArrayList delays = new IntArrayList();
    for (Member member : members) {
      clause.add(
          member.moves
              ? formula.late(member.agent, member.delay)
              : -formula.parked(member.agent, member.delay));
      if (task.problem().shortest(member.agent) + member.delay < task.goal().deadline()) {
        agents.add(member.agent);
        delays.add(member.delay);
      }
    }
    formula.solver.family("core");
    formula.solver.addClause(clause.toIntArray());
    return new Core(agents.toIntArray(), delays.toIntArray());
  }
}
