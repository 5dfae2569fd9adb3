package shunt.mapf.certificate.sum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;

/**
 * Tries every joint move of some agents that have the map to themselves, cheapest first. A state
 * gives each agent's vertex, or says that its path has ended. A move adds to the delay what it does
 * not take off the distance to the goal.
 */
final class GroupSearch {
  private static final int ENDED = -1;
  private static final int MAX_AGENTS = 64;

  private final World world;
  private final int[] agents;
  private final long goal;
  private final int[][] distances;

  /** The least delay at which each state has been reached. */
  private final Map<IntArrayList, Long> reached = new HashMap<>();

  private final NavigableMap<Long, Deque<IntArrayList>> waiting = new TreeMap<>();
  private int tries;

  GroupSearch(World world, int[] agents, long goal) {
    if (agents.length > MAX_AGENTS) {
      throw new Rejection("a search is of at most " + MAX_AGENTS + " agents");
    }
    this.world = world;
    this.agents = agents;
    this.goal = goal;
    distances = new int[agents.length][];
    Arrays.setAll(distances, i -> world.toGoal(agents[i]));
  }

  /** Throws {@link Rejection} if the agents have a plan whose delays total less than the goal. */
  void requireNoPlan() {
    int[] starts = new int[agents.length];
    Arrays.setAll(starts, i -> world.start(agents[i]));
    reach(starts, 0);
    while (!waiting.isEmpty()) {
      long delay = waiting.firstKey();
      Deque<IntArrayList> states = waiting.firstEntry().getValue();
      while (!states.isEmpty()) {
        IntArrayList state = states.pop();
        if (reached.getOrDefault(state, delay) == delay) {
          move(state.elements(), new int[agents.length], 0, delay);
        }
      }
      waiting.remove(delay);
    }
  }

  /** Tries every move of the agents from the i-th on, after those before it have chosen. */
  private void move(int[] from, int[] to, int i, long delay) {
    if (i == agents.length) {
      reach(to, delay);
      return;
    }
    if (from[i] == ENDED || distances[i][from[i]] == 0) {
      choose(from, to, i, ENDED, delay);
    }
    if (from[i] != ENDED) {
      Links moves = world.moves();
      for (int link = moves.first(from[i]); link < moves.end(from[i]); link++) {
        int next = moves.target(link);
        if (distances[i][next] != World.UNREACHABLE) {
          choose(from, to, i, next, delay + 1 + distances[i][next] - distances[i][from[i]]);
        }
      }
    }
  }

  private void choose(int[] from, int[] to, int i, int next, long delay) {
    if (++tries % 4096 == 0) {
      world.poll();
    }
    to[i] = next;
    boolean free = delay < goal;
    for (int j = 0; j < i && free; j++) {
      free = !world.collide(place(from, i), place(to, i), place(from, j), place(to, j));
    }
    if (free) {
      move(from, to, i + 1, delay);
    }
  }

  private int place(int[] state, int i) {
    return state[i] == ENDED ? world.rest(agents[i]) : state[i];
  }

  private void reach(int[] places, long delay) {
    int ended = 0;
    for (int place : places) {
      ended += place == ENDED ? 1 : 0;
    }
    if (ended == agents.length) {
      throw new Rejection(
          "agents " + Arrays.toString(agents) + " alone have a plan of total delay " + delay);
    }
    IntArrayList state = new IntArrayList(places);
    if (delay < reached.getOrDefault(state, goal)) {
      reached.put(state, delay);
      waiting.computeIfAbsent(delay, key -> new ArrayDeque<>()).push(state);
    }
  }
}
