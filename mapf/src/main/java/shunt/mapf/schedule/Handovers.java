package shunt.mapf.schedule;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.schedule.Schedule.Move;

/**
 * Plays a valid plan and notes, for each move, the move by which the vertex's previous visitor gave
 * it up. That move is never later in the plan, so moves can only wait for each other in a circle
 * within one step, which is a rotation.
 */
final class Handovers {
  private static final int MAX_NAMED = 8;

  private final Instance instance;
  private final Plan plan;
  private final int[][] targets;
  private final @Nullable Move[][] awaited;
  private final int[] movesMade;

  /** The latest move onto or off each vertex. Onto it matters only if its agent vanished there. */
  private final @Nullable Move[] latestAt;

  /** The last search for a rotation that passed each agent, counted from 1. */
  private final long[] searchOf;

  private long searches;

  Handovers(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    int agents = plan.agentCount();
    targets = new int[agents][];
    awaited = new Move[agents][];
    for (int agent = 0; agent < agents; agent++) {
      targets[agent] = withoutWaits(plan.path(agent));
      awaited[agent] = new Move[targets[agent].length];
    }
    movesMade = new int[agents];
    latestAt = new Move[instance.graph().vertexCount()];
    searchOf = new long[agents];
  }

  private static int[] withoutWaits(int[] path) {
    IntArrayList targets = new IntArrayList();
    for (int time = 1; time < path.length; time++) {
      if (path[time] != path[time - 1]) {
        targets.add(path[time]);
      }
    }
    return targets.toIntArray();
  }

  Schedule schedule() {
    int[] underway = IntStream.range(0, plan.agentCount()).toArray();
    for (int time = 1; underway.length > 0; time++) {
      int now = time;
      underway = Arrays.stream(underway).filter(agent -> now <= plan.cost(agent)).toArray();
      step(Arrays.stream(underway).filter(agent -> movesAt(agent, now)).toArray(), time);
    }
    return new Schedule(targets, awaited);
  }

  private boolean movesAt(int agent, int time) {
    return plan.vertexAt(agent, time) != plan.vertexAt(agent, time - 1);
  }

  private void step(int[] movers, int time) {
    for (int agent : movers) {
      latestAt[plan.vertexAt(agent, time - 1)] = new Move(agent, movesMade[agent]);
    }
    for (int agent : movers) {
      int vertex = plan.vertexAt(agent, time);
      Move previous = latestAt[vertex];
      if (previous != null && previous.agent() != agent) {
        awaited[agent][movesMade[agent]] = previous;
      }
      latestAt[vertex] = new Move(agent, movesMade[agent]);
    }
    refuseRotations(movers, time);
    for (int agent : movers) {
      movesMade[agent]++;
    }
  }

  private void refuseRotations(int[] movers, int time) {
    long earlierSteps = searches;
    for (int first : movers) {
      searches++;
      int agent = first;
      while (agent >= 0 && searchOf[agent] <= earlierSteps) {
        searchOf[agent] = searches;
        agent = leaderOf(agent);
      }
      if (agent >= 0 && searchOf[agent] == searches) {
        throw new IllegalArgumentException(describeRotation(agent, time));
      }
    }
  }

  /** Returns the agent that leaves, in this very step, the vertex that a mover enters; or -1. */
  private int leaderOf(int mover) {
    Move move = awaited[mover][movesMade[mover]];
    return move != null && move.index() == movesMade[move.agent()] ? move.agent() : -1;
  }

  private String describeRotation(int first, int time) {
    List<String> names = new ArrayList<>();
    int agent = first;
    do {
      names.add(instance.agents().get(agent).name());
      agent = leaderOf(agent);
    } while (agent != first);
    int named = Math.min(names.size() - 1, MAX_NAMED);
    int rest = names.size() - named;
    return "the plan has no schedule, for it has a rotation: at time "
        + time
        + " agents "
        + String.join(", ", names.subList(0, named))
        + " and "
        + (rest == 1 ? names.get(named) : rest + " more")
        + " move round a ring through "
        + instance.graph().name(plan.vertexAt(first, time))
        + ", so each would wait for the next; plans made with --conflicts follow have none";
  }
}
