package shunt.mapf.format.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.schedule.Schedule.Move;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/**
 * Finds what some delay would make go wrong in a schedule. Deadlocks do not depend on delays, so
 * one run shows them. A collision is possible exactly if, of two visitors that follow each other on
 * a place in that run, the second may enter without the first having left.
 */
final class OrderAudit implements PlanDraft.Order {
  private final List<Itinerary> agents;
  private final Rehearsal run;

  OrderAudit(List<Itinerary> agents, Rehearsal run) {
    this.agents = agents;
    this.run = run;
  }

  @Override
  public List<Violation> faults(Instance instance, AtGoal atGoal) {
    if (agents.size() != instance.agents().size()) {
      return List.of();
    }
    List<Violation> found = new ArrayList<>();
    List<Move> entries = new ArrayList<>();
    for (int agent = 0; agent < agents.size(); agent++) {
      // An agent enters its start by move -1.
      for (int move = -1; move < run.movesMade(agent); move++) {
        entries.add(new Move(agent, move));
      }
      Optional<Move> obstacle = run.obstacle(agent);
      if (obstacle.isPresent()) {
        found.add(deadlock(instance, agent, obstacle.get()));
      }
    }
    entries.sort(Comparator.comparingInt(this::end));
    Map<Place, Move> latestEntry = new HashMap<>();
    for (int i = 0; i < entries.size() && found.size() < PlanValidator.MAX_VIOLATIONS; i++) {
      Move entry = entries.get(i);
      Move previous = latestEntry.put(target(entry), entry);
      if (previous != null && entry.index() >= 0 && !hasLeft(previous, entry, atGoal)) {
        found.add(missingOrder(instance, entry, previous.agent()));
      }
    }
    return found;
  }

  private boolean hasLeft(Move previous, Move entry, AtGoal atGoal) {
    if (previous.index() + 1 < agents.get(previous.agent()).legs().size()) {
      return previous.agent() == entry.agent()
          || mustPrecede(new Move(previous.agent(), previous.index() + 1), entry);
    }
    // An agent that stays is run into whatever the delays, which the plan's own check reports.
    return atGoal == AtGoal.STAY || previous.index() < 0 || mustPrecede(previous, entry);
  }

  /** Searches back from {@code later}, among the moves that end no sooner than {@code earlier}. */
  private boolean mustPrecede(Move earlier, Move later) {
    ArrayDeque<Move> open = new ArrayDeque<>(List.of(later));
    Set<Move> seen = new HashSet<>();
    while (run.isMade(earlier) && !open.isEmpty()) {
      Move move = open.remove();
      if (move.index() >= 0 && end(move) >= end(earlier) && seen.add(move)) {
        if (move.agent() == earlier.agent()) {
          return true;
        }
        open.addAll(agents.get(move.agent()).legs().get(move.index()).after());
        open.add(new Move(move.agent(), move.index() - 1));
      }
    }
    return false;
  }

  private int end(Move move) {
    return run.end(move.agent(), move.index());
  }

  private Place target(Move move) {
    return agents.get(move.agent()).placeBefore(move.index() + 1);
  }

  private Violation deadlock(Instance instance, int agent, Move obstacle) {
    Move last = new Move(agent, run.movesMade(agent) - 1);
    String what =
        "waits for ever on "
            + target(last).label()
            + ": its move "
            + (last.index() + 1)
            + " comes after move "
            + obstacle.index()
            + " of "
            + who(instance, obstacle.agent())
            + ", which never begins";
    return fault(instance, Violation.Kind.DEADLOCK, last, obstacle.agent(), what);
  }

  private Violation missingOrder(Instance instance, Move entry, int other) {
    String what =
        "may enter "
            + target(entry).label()
            + " by its move "
            + entry.index()
            + " before "
            + who(instance, other)
            + " has left";
    return fault(instance, Violation.Kind.MISSING_ORDER, entry, other, what);
  }

  private Violation fault(
      Instance instance, Violation.Kind kind, Move move, int other, String what) {
    int vertex = target(move).vertexOn(instance.graph());
    return new Violation(
        kind,
        List.of(move.agent(), other),
        vertex,
        end(move),
        who(instance, move.agent()) + " " + what);
  }

  private static String who(Instance instance, int agent) {
    return "agent " + instance.agents().get(agent).name();
  }
}
