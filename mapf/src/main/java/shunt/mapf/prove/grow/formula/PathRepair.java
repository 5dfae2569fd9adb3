package shunt.mapf.prove.grow.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.sat.DecisionHook;
import shunt.sat.SatSolver;
import shunt.sat.extension.TheoryLink;

/**
 * Makes the solver's decisions. It keeps a {@link Witness} for each present agent, mends those that
 * the assignment rules out, and decides only where two collide. When none do, they are the model.
 */
final class PathRepair implements DecisionHook {
  private static final int SETTLED = 0;

  /** How long a search avoids a collision: for an agent's first path in a call, and for repairs. */
  private static final int FIRST_PATIENCE = 150;

  private static final int REPAIR_PATIENCE = 30;

  final PathFinder finder;

  private final SatSolver solver;
  private final TheoryLink link;
  private final Variables variables;
  private final Presence presence;
  private final Visits visits;
  private final int margin;
  private final @Nullable Rectangles rectangles;
  private final @Nullable Witness[] witnesses;

  /** The witness in each slot of {@link #visits}; a slot is a position among the present agents. */
  private final List<Witness> slots = new ArrayList<>();

  /** The slot in trouble, from which the next round starts. */
  private int current;

  private long conflictsBefore;
  private Rectangles.@Nullable Cut unwritten;

  PathRepair(
      Problem problem,
      SatSolver solver,
      TheoryLink link,
      Variables variables,
      Presence presence,
      @Nullable Rectangles rectangles,
      long seed) {
    this.solver = solver;
    this.link = link;
    this.variables = variables;
    this.presence = presence;
    this.rectangles = rectangles;
    visits = new Visits(problem);
    margin = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    finder = new PathFinder(problem, visits, seed);
    witnesses = new Witness[problem.agentCount()];
  }

  Witness witness(int agent) {
    Witness witness = witnesses[agent];
    if (witness == null) {
      witness = new Witness(agent);
      witnesses[agent] = witness;
    }
    return witness;
  }

  /** Begins a question that has little to do with the conflicts of the last. */
  void changeSubject() {
    conflictsBefore = solver.statistics().conflicts();
  }

  @Override
  public boolean isRelevant(int variable) {
    byte kind = variables.kind(variable);
    if (kind == Variables.FOREIGN) {
      return true;
    }
    Reach reach = presence.reachOf(variables.agents[variable]);
    if (reach == null || solver.statistics().conflicts() == conflictsBefore) {
      return false;
    }
    int time = variables.times[variable];
    return switch (kind) {
      case Variables.NODE ->
          reach.isAlive(reach.diagram.cellAt(variables.places[variable], time), time);
      case Variables.BARRIER -> time <= reach.diagram.arrival;
      default -> kind == Variables.LATE;
    };
  }

  @Override
  public int decide(boolean restarted) {
    int count = presence.count();
    assignSlots(count);
    for (int i = 0; i < count; i++) {
      current = current < count ? current : 0;
      int decision = settle(current);
      if (decision != SETTLED) {
        return decision;
      }
      current++;
    }
    return ACCEPT;
  }

  private void assignSlots(int count) {
    int kept = 0;
    while (kept < Math.min(count, slots.size())
        && slots.get(kept).agent == presence.get(kept).diagram.agent) {
      kept++;
    }
    while (slots.size() > kept) {
      slots.remove(slots.size() - 1);
      visits.remove(slots.size());
    }
    for (int slot = kept; slot < count; slot++) {
      Witness witness = witness(presence.get(slot).diagram.agent);
      witness.clear = false;
      slots.add(witness);
      visits.put(slot, witness.path);
      link.addTicks(witness.path.length / 2);
    }
    link.addTicks(count);
  }

  /** Gives an agent an open path that collides with none, or returns the decision to make first. */
  private int settle(int slot) {
    Reach reach = presence.get(slot);
    Witness witness = slots.get(slot);
    boolean routed = !witness.isOpen(reach);
    if (routed) {
      reroute(slot);
    }
    int decision = SETTLED;
    int time = 0;
    while (!witness.clear && decision == SETTLED) {
      int[] path = witness.path;
      int other = Visits.NOBODY;
      for (; time < path.length && other == Visits.NOBODY; time++) {
        other = visits.blocker(slot, path[Math.max(0, time - 1)], path[time], time);
      }
      reach.work += time / 2;
      if (other == Visits.NOBODY) {
        witness.clear = true;
      } else if (!slots.get(other).isOpen(presence.get(other))) {
        reroute(other);
        time = 0;
      } else if (!routed) {
        reroute(slot);
        routed = true;
        time = 0;
      } else {
        decision = branch(slot, other, time - 1);
      }
    }
    link.addTicks(reach.work);
    reach.work = 0;
    return decision;
  }

  private void reroute(int slot) {
    Reach reach = presence.get(slot);
    Witness witness = slots.get(slot);
    boolean first = witness.diagram != reach.diagram;
    finder.route(reach, witness, slot, first ? FIRST_PATIENCE : REPAIR_PATIENCE);
    visits.put(slot, witness.path);
    witness.clear = false;
    reach.work += witness.path.length;
  }

  /** Both paths are open, so none of their literals is false; and they cannot all be true. */
  private int branch(int slot, int other, int time) {
    Rectangles.Cut cut = cutAgainst(slot, other, time);
    if (cut != null && !cut.isWritten()) {
      unwritten = cut;
      return EXTEND;
    }
    if (cut != null) {
      return cut.firstUnassigned(link);
    }
    for (int i = 0; i < 4; i++) {
      int whose = i < 2 ? slot : other;
      int when = time - i % 2;
      int node = presence.variable(presence.get(whose), slots.get(whose).cells[when], when);
      if (!link.isTrue(node)) {
        return node;
      }
    }
    throw new IllegalStateException("the formula allows a collision at time " + time);
  }

  private Rectangles.@Nullable Cut cutAgainst(int slot, int other, int time) {
    int vertex = slots.get(slot).path[time];
    for (int lag = -margin; rectangles != null && lag <= margin; lag++) {
      if (Visits.isAt(slots.get(other).path, vertex, time + lag)) {
        return rectangles.against(
            new Rectangles.Walk(presence.get(slot), slots.get(slot), 0),
            new Rectangles.Walk(presence.get(other), slots.get(other), lag),
            time);
      }
    }
    return null;
  }

  @Override
  public void extend() {
    if (rectangles != null && unwritten != null) {
      rectangles.write(unwritten);
    }
  }
}
