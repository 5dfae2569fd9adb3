package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/**
 * The places where one agent may be, time by time, if it keeps within a delay. A <i>node</i> is a
 * place at a time, and nodes are numbered in order of time. Each lies on a path from time 0 to the
 * horizon, unless there is no node at all.
 */
public final class Diagram {
  private static final int MAX_HORIZON = 1 << 28;

  public final int agent;

  /** By time: its first node. One more entry ends the last time. */
  private final int[] layers;

  private final int[] places;
  final Links next;
  final Links previous;

  Diagram(int agent, int[] layers, int[] places, Links next) {
    this.agent = agent;
    this.layers = layers;
    this.places = places;
    this.next = next;
    previous = next.reversed();
  }

  /** Returns the diagrams of some agents, up to one horizon, as their distances alone allow. */
  public static List<Diagram> ofAll(World world, List<DelayCore.Member> members, Finder finder) {
    return ofAll(world, members, Long.MAX_VALUE, member -> world.toGoal(member.agent()), finder);
  }

  /**
   * A member whose delay exceeds the cap only rests, which asks less of it. Any other is on a
   * vertex only while its {@linkplain Walls#leads lead} there is left, as it must be at its start.
   */
  static List<Diagram> ofAll(
      World world,
      List<DelayCore.Member> members,
      long cap,
      Function<DelayCore.Member, int[]> leads,
      Finder finder) {
    long horizon = 0;
    for (DelayCore.Member member : members) {
      horizon = Math.max(horizon, member.delay() <= cap ? world.deadline(member) : 0);
    }
    if (horizon > MAX_HORIZON) {
      throw new OutOfMemoryError("a diagram of " + horizon + " steps");
    }
    List<Diagram> diagrams = new ArrayList<>();
    for (DelayCore.Member member : members) {
      int deadline = (int) Math.min(world.deadline(member), horizon + 1);
      diagrams.add(
          member.delay() <= cap
              ? of(world, member.agent(), leads.apply(member), deadline, (int) horizon, finder)
              : resting(world, member.agent(), deadline, (int) horizon));
    }
    return diagrams;
  }

  /** Returns all paths that end by the deadline, each with the agent at rest from then on. */
  private static Diagram of(
      World world, int agent, int[] leads, int deadline, int horizon, Finder finder) {
    Links moves = world.moves();
    int[] layers = new int[horizon + 2];
    IntArrayList places = IntArrayList.of(world.start(agent));
    Links.Builder next = new Links.Builder();
    for (int time = 0; time <= horizon; time++) {
      world.poll();
      layers[time + 1] = places.size();
      for (int node = layers[time]; node < layers[time + 1]; node++) {
        int place = places.getInt(node);
        boolean gone = place == World.NOWHERE;
        boolean ends =
            gone || (place == world.goal(agent) && (world.rest(agent) < 0 || time >= deadline));
        if (time < horizon && ends) {
          next.add(finder.findOrAdd(world.rest(agent), places, layers[time + 1]));
        }
        if (time < horizon && !gone) {
          for (int i = moves.first(place); i < moves.end(place); i++) {
            if (leads[moves.target(i)] < deadline - time) {
              next.add(finder.findOrAdd(moves.target(i), places, layers[time + 1]));
            }
          }
        }
        next.endList();
      }
    }
    return new Diagram(agent, layers, places.elements(), next.build());
  }

  /** Returns a single path that is in nobody's way until the deadline, and then at rest. */
  private static Diagram resting(World world, int agent, int deadline, int horizon) {
    int[] layers = new int[horizon + 2];
    int[] places = new int[horizon + 1];
    Links.Builder next = new Links.Builder();
    for (int time = 0; time <= horizon; time++) {
      layers[time + 1] = time + 1;
      places[time] = time < deadline ? World.NOWHERE : world.rest(agent);
      if (time < horizon) {
        next.add(time + 1);
      }
      next.endList();
    }
    return new Diagram(agent, layers, places, next.build());
  }

  public int horizon() {
    return layers.length - 2;
  }

  int size() {
    return layers[layers.length - 1];
  }

  /** Returns the first node of a time; the nodes of that time end where the next time's begin. */
  public int first(int time) {
    return layers[time];
  }

  int width(int time) {
    return layers[time + 1] - layers[time];
  }

  public int place(int node) {
    return places[node];
  }

  /** Returns, by node, whether a path of allowed nodes leads there from time 0. */
  boolean[] reachedFromStart(boolean[] banned) {
    boolean[] reached = new boolean[size()];
    for (int node = 0; node < size(); node++) {
      reached[node] = !banned[node] && (node < first(1) || any(previous, node, reached));
    }
    return reached;
  }

  /** Returns, by node, whether a path of allowed nodes leads from there to the horizon. */
  boolean[] reachingEnd(boolean[] banned) {
    boolean[] reaching = new boolean[size()];
    for (int node = size() - 1; node >= 0; node--) {
      reaching[node] = !banned[node] && (node >= first(horizon()) || any(next, node, reaching));
    }
    return reaching;
  }

  /** Returns whether a link leads from the node to a marked one. */
  static boolean any(Links links, int node, boolean[] marked) {
    for (int i = links.first(node); i < links.end(node); i++) {
      if (marked[links.target(i)]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the paths that avoid the banned nodes: this diagram itself, if all do. */
  Diagram without(boolean[] banned) {
    boolean[] reached = reachedFromStart(banned);
    boolean[] reaching = reachingEnd(banned);
    int[] keptBefore = new int[size() + 1];
    for (int node = 0; node < size(); node++) {
      keptBefore[node + 1] = keptBefore[node] + (reached[node] && reaching[node] ? 1 : 0);
    }
    if (keptBefore[size()] == size()) {
      return this;
    }
    int[] keptPlaces = new int[keptBefore[size()]];
    Links.Builder keptNext = new Links.Builder();
    for (int node = 0; node < size(); node++) {
      if (reached[node] && reaching[node]) {
        keptPlaces[keptBefore[node]] = places[node];
        for (int i = next.first(node); i < next.end(node); i++) {
          if (reaching[next.target(i)]) {
            keptNext.add(keptBefore[next.target(i)]);
          }
        }
        keptNext.endList();
      }
    }
    int[] keptLayers = new int[layers.length];
    Arrays.setAll(keptLayers, time -> keptBefore[layers[time]]);
    return new Diagram(agent, keptLayers, keptPlaces, keptNext.build());
  }
}
