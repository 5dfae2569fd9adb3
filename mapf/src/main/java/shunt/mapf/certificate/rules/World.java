package shunt.mapf.certificate.rules;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** An instance with its rules: where an agent may go, and which moves collide. Threads share it. */
public final class World {
  /** The place of an agent that has vanished. It collides with nothing. */
  public static final int NOWHERE = -1;

  /** The distance from a vertex that has no way to the goal. */
  public static final int UNREACHABLE = Integer.MAX_VALUE;

  private final Instance instance;
  private final boolean follow;
  private final boolean vanish;
  private final BooleanSupplier stop;
  private final Links moves;
  private final Links movesBack;
  private final AtomicReferenceArray<@Nullable SoftReference<int[]>> distances;

  /** By agent; -1 until it is known. Threads that race for one store the same value. */
  private final int[] shortest;

  /** Every agent must be able to reach its goal, as a valid plan shows. */
  public World(Instance instance, ConflictRule conflicts, AtGoal atGoal, BooleanSupplier stop) {
    this.instance = instance;
    this.stop = stop;
    follow = conflicts == ConflictRule.FOLLOW;
    vanish = atGoal == AtGoal.VANISH;
    moves = movesOf(instance.graph());
    movesBack = instance.graph().isUndirected() ? moves : moves.reversed();
    distances = new AtomicReferenceArray<>(agentCount());
    shortest = new int[agentCount()];
    Arrays.fill(shortest, -1);
  }

  private static Links movesOf(Graph graph) {
    Links.Builder moves = new Links.Builder();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      moves.add(vertex);
      for (int i = 0; i < graph.outDegree(vertex); i++) {
        moves.add(graph.successor(vertex, i));
      }
      moves.endList();
    }
    return moves.build();
  }

  public Graph graph() {
    return instance.graph();
  }

  public int agentCount() {
    return instance.agents().size();
  }

  public int start(int agent) {
    return instance.agents().get(agent).start();
  }

  public int goal(int agent) {
    return instance.agents().get(agent).goal();
  }

  /** Returns where an agent is at all times after its path has ended. */
  public int rest(int agent) {
    return vanish ? NOWHERE : goal(agent);
  }

  public boolean forbidsFollowing() {
    return follow;
  }

  /** Returns where an agent can be one step after each vertex, the vertex itself included. */
  public Links moves() {
    return moves;
  }

  /** Returns {@link #moves} with every link turned round. */
  public Links movesBack() {
    return movesBack;
  }

  /** Returns whether two agents collide if one moves from a to b while the other goes c to d. */
  public boolean collide(int a, int b, int c, int d) {
    return same(b, d) || (follow ? same(b, c) || same(d, a) : same(b, c) && same(d, a));
  }

  private static boolean same(int place, int other) {
    return place == other && place != NOWHERE;
  }

  public int shortest(int agent) {
    if (shortest[agent] < 0) {
      shortest[agent] = searchBack(goal(agent), start(agent))[start(agent)];
    }
    return shortest[agent];
  }

  /** Returns the time by which an agent's path ends if it keeps within its delay. */
  public long deadline(DelayCore.Member member) {
    return (long) shortest(member.agent()) + member.delay();
  }

  /** Returns each vertex's distance to an agent's goal. The caller must not change it. */
  public int[] toGoal(int agent) {
    SoftReference<int[]> kept = distances.get(agent);
    int[] known = kept == null ? null : kept.get();
    if (known == null) {
      known = searchBack(goal(agent), NOWHERE);
      distances.set(agent, new SoftReference<>(known));
    }
    return known;
  }

  /** Searches breadth first, until it has the distance of the vertex {@code until}. */
  private int[] searchBack(int goal, int until) {
    poll();
    int[] distance = new int[moves.size()];
    int[] queue = new int[distance.length];
    Arrays.fill(distance, UNREACHABLE);
    distance[goal] = 0;
    queue[0] = goal;
    for (int head = 0, tail = 1; head < tail && queue[head] != until; head++) {
      int vertex = queue[head];
      for (int i = movesBack.first(vertex); i < movesBack.end(vertex); i++) {
        int before = movesBack.target(i);
        if (distance[before] == UNREACHABLE) {
          distance[before] = distance[vertex] + 1;
          queue[tail++] = before;
        }
      }
    }
    return distance;
  }

  public boolean mustStop() {
    return stop.getAsBoolean();
  }

  /** Throws {@link Halt} if the check must stop. Every long loop calls it. */
  public void poll() {
    if (mustStop()) {
      throw new Halt();
    }
  }
}
