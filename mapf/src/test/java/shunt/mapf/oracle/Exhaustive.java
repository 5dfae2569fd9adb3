package shunt.mapf.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** Optima by search over joint states, written from the problem's definition alone. */
public final class Exhaustive {
  private static final int BITS = 6;
  private static final int NO_DEADLINE = -1;

  /** The position of an agent that has vanished, which is no vertex of a small graph. */
  private static final int GONE = (1 << BITS) - 1;

  /**
   * Six bits of position for each agent, the set of agents whose paths have ended, and the time.
   */
  private record State(long positions, int parked, int time) {}

  private record Entry(State state, long cost) {}

  private final Instance instance;
  private final ConflictRule rule;
  private final boolean vanishes;
  private final int agents;

  public Exhaustive(Instance instance, ConflictRule rule) {
    this(instance, rule, AtGoal.STAY);
  }

  public Exhaustive(Instance instance, ConflictRule rule, AtGoal atGoal) {
    this.instance = instance;
    this.rule = rule;
    vanishes = atGoal == AtGoal.VANISH;
    agents = instance.agents().size();
  }

  public OptionalLong sumOfCosts() {
    return search(false, NO_DEADLINE);
  }

  public OptionalLong sumOfCostsBy(int deadline) {
    return search(false, deadline);
  }

  public OptionalLong makespan() {
    return search(true, NO_DEADLINE);
  }

  private OptionalLong search(boolean makespan, int deadline) {
    long starts = 0;
    for (int a = 0; a < agents; a++) {
      starts |= (long) instance.agents().get(a).start() << (BITS * a);
    }
    PriorityQueue<Entry> open = new PriorityQueue<>(Comparator.comparingLong(Entry::cost));
    open.add(new Entry(new State(starts, 0, 0), 0));
    Set<State> closed = new HashSet<>();
    while (!open.isEmpty()) {
      Entry entry = open.remove();
      State state = entry.state;
      int moving = agents - Integer.bitCount(state.parked);
      if (moving == 0) {
        return OptionalLong.of(entry.cost);
      }
      if (!closed.add(state)) {
        continue;
      }
      for (int a = 0; a < agents; a++) {
        if (position(state.positions, a) == instance.agents().get(a).goal()) {
          open.add(
              new Entry(new State(state.positions, state.parked | 1 << a, state.time), entry.cost));
        }
      }
      if (state.time != deadline) {
        List<Long> moves = new ArrayList<>();
        collectMoves(state, 0, 0, moves);
        for (long next : moves) {
          State successor =
              new State(next, state.parked, deadline == NO_DEADLINE ? 0 : state.time + 1);
          if (!closed.contains(successor)) {
            open.add(new Entry(successor, entry.cost + (makespan ? 1 : moving)));
          }
        }
      }
    }
    return OptionalLong.empty();
  }

  private void collectMoves(State state, int agent, long chosen, List<Long> moves) {
    if (agent == agents) {
      moves.add(chosen);
      return;
    }
    Graph graph = instance.graph();
    int from = position(state.positions, agent);
    boolean ended = (state.parked >> agent & 1) == 1;
    int edges = ended ? 0 : graph.outDegree(from);
    for (int i = -1; i < edges; i++) {
      int to = ended && vanishes ? GONE : i < 0 ? from : graph.successor(from, i);
      boolean legal = true;
      for (int other = 0; other < agent; other++) {
        boolean enters = to != GONE && to == position(state.positions, other);
        boolean isEntered = from != GONE && position(chosen, other) == from;
        legal &= to == GONE || to != position(chosen, other);
        legal &= rule == ConflictRule.SWAP ? !(enters && isEntered) : !(enters || isEntered);
      }
      if (legal) {
        collectMoves(state, agent + 1, chosen | (long) to << (BITS * agent), moves);
      }
    }
  }

  private static int position(long positions, int agent) {
    return (int) (positions >> (BITS * agent)) & ((1 << BITS) - 1);
  }
}
