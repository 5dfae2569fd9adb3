package shunt.mapf.format.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import shunt.mapf.schedule.Schedule;

/** A run of a schedule in which each move begins as soon as it may and takes one step. */
final class Rehearsal {
  private final List<Itinerary> agents;
  private final int[][] ends;
  private final int[] movesMade;

  /** Runs a schedule whose references all exist, until no agent can go on. */
  Rehearsal(List<Itinerary> agents) {
    this.agents = agents;
    ends = new int[agents.size()][];
    movesMade = new int[agents.size()];
    ArrayDeque<Integer> ready = new ArrayDeque<>();
    for (int agent = 0; agent < ends.length; agent++) {
      ends[agent] = new int[agents.get(agent).legs().size()];
      ready.add(agent);
    }
    Map<Schedule.Move, List<Integer>> waitingFor = new HashMap<>();
    while (!ready.isEmpty()) {
      int agent = ready.remove();
      Optional<Schedule.Move> obstacle = obstacle(agent);
      if (obstacle.isPresent()) {
        waitingFor.computeIfAbsent(obstacle.get(), move -> new ArrayList<>()).add(agent);
      } else if (movesMade[agent] < ends[agent].length) {
        ready.addAll(Objects.requireNonNullElse(waitingFor.remove(makeMove(agent)), List.of()));
        ready.add(agent);
      }
    }
  }

  private Schedule.Move makeMove(int agent) {
    int move = movesMade[agent]++;
    int begin = move == 0 ? 0 : ends[agent][move - 1];
    for (Schedule.Move other : agents.get(agent).legs().get(move).after()) {
      begin = Math.max(begin, ends[other.agent()][other.index()]);
    }
    ends[agent][move] = begin + 1;
    return new Schedule.Move(agent, move);
  }

  /** Returns a move that has not been made, and that an agent's next move waits for. */
  Optional<Schedule.Move> obstacle(int agent) {
    List<Itinerary.Leg> legs = agents.get(agent).legs();
    return movesMade[agent] == legs.size()
        ? Optional.empty()
        : legs.get(movesMade[agent]).after().stream().filter(move -> !isMade(move)).findFirst();
  }

  boolean isMade(Schedule.Move move) {
    return move.index() < movesMade[move.agent()];
  }

  /** Returns how many moves an agent makes: all of them, unless it is caught in a deadlock. */
  int movesMade(int agent) {
    return movesMade[agent];
  }

  /** Returns when a move that is made ends; 0 for the move "before the first". */
  int end(int agent, int move) {
    return move < 0 ? 0 : ends[agent][move];
  }
}
