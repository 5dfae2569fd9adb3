package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.prove.grow.formula.Formula;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.sat.Outcome;

/**
 * Finds a waiting agent a place in the plan, by asking the formula about as few agents as it can.
 * The group begins as that agent alone. A model for the group pushes other paths aside, and the
 * agents that cannot be routed again join it, until all have a path or the group has no model.
 */
final class Groups {
  private static final int CONFLICTS_BETWEEN_CHECKS = 500;

  private final Task task;
  private final Traffic traffic;
  private final long seed;
  private final Thresholds thresholds;
  private @Nullable Formula formula;

  private final IntArrayList members = new IntArrayList();
  private final IntArrayList lifted = new IntArrayList();
  private final IntArrayList displaced = new IntArrayList();
  private final BitSet entered = new BitSet();
  private long lastConflicts;

  Groups(Task task, Traffic traffic, long seed, Thresholds thresholds) {
    this.task = task;
    this.traffic = traffic;
    this.seed = seed;
    this.thresholds = thresholds;
  }

  /** Makes the formula when it is first needed: routing alone settles the easiest problems. */
  Formula formula() {
    if (formula == null) {
      formula = new Formula(task, seed, thresholds);
    }
    return formula;
  }

  /**
   * Tries to place an agent with everyone within these delays. Unless the answer is "satisfiable",
   * other agents may be left waiting too; after "unsatisfiable" the formula holds the core.
   *
   * @param effort the work after which the answer is "unknown"
   */
  Outcome place(int agent, int[] delays, long effort) {
    if (traffic.route(agent, delays[agent])) {
      return Outcome.SATISFIABLE;
    }
    long begun = task.spent();
    members.clear();
    join(agent);
    while (true) {
      Outcome outcome = ask(delays, begun, effort);
      if (outcome != Outcome.SATISFIABLE) {
        return outcome;
      }
      int size = members.size();
      displaced.clear();
      for (int i = 0; i < size; i++) {
        traffic.force(members.getInt(i), formula().path(members.getInt(i)), displaced);
      }
      for (int i = 0; i < displaced.size(); i++) {
        int other = displaced.getInt(i);
        if (!traffic.route(other, delays[other])) {
          join(other);
        }
      }
      if (members.size() == size) {
        return Outcome.SATISFIABLE;
      }
    }
  }

  /** Returns the conflicts that the last question took. */
  long lastConflicts() {
    return lastConflicts;
  }

  private void join(int agent) {
    members.add(agent);
    formula().prefer(agent, traffic.path(agent));
    if (!entered.get(agent)) {
      entered.set(agent);
      task.count("agentsEntered", 1);
    }
  }

  /** Asks for the members' paths. If there are some, all members are left waiting for them. */
  private Outcome ask(int[] delays, long begun, long effort) {
    Formula asked = formula();
    int[] assumptions = new int[2 * members.size()];
    lifted.clear();
    for (int i = 0; i < members.size(); i++) {
      int agent = members.getInt(i);
      assumptions[2 * i] = asked.parked(agent, delays[agent]);
      assumptions[2 * i + 1] = -asked.late(agent, delays[agent]);
      if (!traffic.isWaiting(agent)) {
        traffic.lift(agent);
        lifted.add(agent);
      }
    }
    asked.avoid(traffic.reservations);
    Outcome outcome = Outcome.UNKNOWN;
    long conflicts = asked.solver.statistics().conflicts();

    while (outcome == Outcome.UNKNOWN && task.spent() - begun < effort) {
      outcome = asked.ask(CONFLICTS_BETWEEN_CHECKS, assumptions);
    }
    asked.avoid(null);
    lastConflicts = asked.solver.statistics().conflicts() - conflicts;
    for (int i = 0; i < lifted.size() && outcome != Outcome.SATISFIABLE; i++) {
      traffic.place(lifted.getInt(i), traffic.path(lifted.getInt(i)));
    }
    return outcome;
  }
}
