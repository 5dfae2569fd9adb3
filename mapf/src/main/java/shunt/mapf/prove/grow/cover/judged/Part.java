package shunt.mapf.prove.grow.cover.judged;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.prove.cores.Core;

/** Some cores of a region whose open members share no agent with those of the other cores. */
final class Part {
  final Region region;
  final BitSet agents = new BitSet();

  /** The part's terms in the relaxation's bound. */
  private long bound;

  private Part(Region region) {
    this.region = region;
  }

  /** Returns the parts of the region last narrowed, smallest first; none if it is connected. */
  static List<Part> of(Region region, Relaxation relaxation) {
    int[] leaders = new int[region.low.length];
    int[] agents = relaxation.steps.agents.toIntArray();
    for (int agent : agents) {
      leaders[agent] = agent;
    }
    int[] anchors = new int[region.size];
    for (int i = 0; i < region.size; i++) {
      anchors[i] = unite(region, region.cores[i], leaders);
    }
    boolean connected = true;
    for (int i = 0; i < region.size; i++) {
      anchors[i] = leader(leaders, anchors[i]);
      connected &= anchors[i] == anchors[0];
    }
    List<Part> parts = new ArrayList<>();
    if (connected) {
      return parts;
    }
    @Nullable Part[] byLeader = new Part[leaders.length];
    for (int i = 0; i < region.size; i++) {
      Part part = byLeader[anchors[i]];
      if (part == null) {
        part = new Part(region.emptyCopy());
        byLeader[anchors[i]] = part;
        parts.add(part);
      }
      part.region.add(region.cores[i], region.prices[i]);
      part.bound += region.prices[i];
    }
    for (int agent : agents) {
      Part part = byLeader[leader(leaders, agent)];
      if (part != null) {
        part.agents.set(agent);
        part.bound += relaxation.costOf(agent);
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.region.size));
    return parts;
  }

  /** Returns a bound on what this part adds to the total of the lows. */
  long leastDelay() {
    return Math.max(1, -Math.floorDiv(-bound, Relaxation.UNIT));
  }

  /** Joins the agents of a core's open members, and returns one of them. */
  private static int unite(Region region, Core core, int[] leaders) {
    int anchor = -1;
    for (int member = 0; member < core.size(); member++) {
      if (region.isOpen(core, member)) {
        int leader = leader(leaders, core.agent(member));
        anchor = anchor < 0 ? leader : anchor;
        leaders[leader] = anchor;
      }
    }
    return anchor;
  }

  private static int leader(int[] leaders, int agent) {
    int leader = agent;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }
}
