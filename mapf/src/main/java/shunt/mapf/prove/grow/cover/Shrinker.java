package shunt.mapf.prove.grow.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes regions that hold only what is still undecided, so that work deep in the search does not
 * depend on the size of the whole. In such a region each range spans all its agent's levels.
 */
final class Shrinker {
  private static final int MET = 1 << 20;

  /** By level of the region at hand: 1 if it is open, {@link #MET} if the low reaches it. */
  private final int[] states;

  /** By level: its number in the new region. Zero between calls. */
  private final int[] renumbered;

  private final int[] cores;
  private final int[] agents;

  /** Serves this region and those made from it. */
  Shrinker(Region whole) {
    states = new int[whole.delays.length];
    renumbered = new int[states.length];
    cores = new int[whole.coreCount()];
    agents = new int[whole.agentCount()];
  }

  /**
   * Meets each core that has one open member, and returns a region of the cores that are left; null
   * if one has none. Agents with nothing left to meet are added to {@code settled}.
   */
  @Nullable Region shrink(Region region, Answer settled, Notes notes) {
    for (int agent = 0; agent < region.agentCount(); agent++) {
      for (int level = region.firstLevel[agent]; level < region.firstLevel[agent + 1]; level++) {
        states[level] = level <= region.low[agent] ? MET : level <= region.high[agent] ? 1 : 0;
      }
      agents[agent] = agent;
    }
    int left = propagate(region, notes);
    return left < 0 ? null : extract(region, cores, left, agents, region.agentCount(), settled);
  }

  /** Lists the cores with several open members and returns their number, or -1. */
  private int propagate(Region region, Notes notes) {
    int[] members = region.members;
    int[] starts = region.starts;
    int size = region.coreCount();
    for (int core = 0; core < size; core++) {
      cores[core] = core;
    }
    // A higher low closes no member, so the second pass only drops the cores that the first met.
    for (boolean raised = true; raised; ) {
      raised = false;
      int kept = 0;
      for (int k = 0; k < size; k++) {
        int core = cores[k];
        long open = 0;
        for (int i = starts[core]; i < starts[core + 1]; i++) {
          open += states[members[i]];
        }
        if (open <= 1) {
          notes.force(region.coreNames[core]);
          if (open == 0) {
            return -1;
          }
          notes.reach(region, meet(region, core));
          raised = true;
        } else if (open < MET) {
          cores[kept++] = core;
        }
      }
      size = kept;
    }
    return size;
  }

  /** Raises a low to the one open member of a core, and returns that level. */
  private int meet(Region region, int core) {
    int i = region.starts[core];
    while (states[region.members[i]] == 0) {
      i++;
    }
    int level = region.members[i];
    int agent = region.owners[level];
    Arrays.fill(states, region.low[agent], level + 1, MET);
    region.low[agent] = level;
    return level;
  }

  /**
   * Returns the groups of cores that share no agent, smallest first, of a region that was shrunk
   * and has not been narrowed since. A connected region is its own only part.
   */
  List<Region> parts(Region region) {
    int[] leaders = new int[region.agentCount()];
    for (int agent = 0; agent < leaders.length; agent++) {
      leaders[agent] = agent;
    }
    int groups = leaders.length;
    for (int core = 0; core < region.coreCount() && groups > 1; core++) {
      int anchor = leader(leaders, region.owners[region.members[region.starts[core]]]);
      for (int i = region.starts[core] + 1; i < region.starts[core + 1]; i++) {
        int leader = leader(leaders, region.owners[region.members[i]]);
        groups -= leader == anchor ? 0 : 1;
        leaders[leader] = anchor;
      }
    }
    return groups == 1 ? List.of(region) : divide(region, leaders);
  }

  private List<Region> divide(Region region, int[] leaders) {
    int[] groupOfAgent = new int[leaders.length];
    for (int agent = 0; agent < leaders.length; agent++) {
      groupOfAgent[agent] = leader(leaders, agent);
    }
    int[] groupOfCore = new int[region.coreCount()];
    for (int core = 0; core < groupOfCore.length; core++) {
      groupOfCore[core] = groupOfAgent[region.owners[region.members[region.starts[core]]]];
    }
    int[][] agentsOf = byGroup(groupOfAgent, leaders.length);
    int[][] coresOf = byGroup(groupOfCore, leaders.length);
    Arrays.fill(states, 0, region.delays.length, 1);
    List<Region> parts = new ArrayList<>();
    for (int g = 0; g < leaders.length; g++) {
      if (leaders[g] == g) {
        int[] own = agentsOf[g];
        parts.add(extract(region, coresOf[g], coresOf[g].length, own, own.length, new Answer()));
      }
    }
    parts.sort(Comparator.comparingInt(Region::coreCount));
    return parts;
  }

  private static int[][] byGroup(int[] groupOf, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOf) {
      sizes[group]++;
    }
    int[][] lists = new int[groups][];
    for (int i = groupOf.length - 1; i >= 0; i--) {
      int group = groupOf[i];
      if (lists[group] == null) {
        lists[group] = new int[sizes[group]];
      }
      lists[group][--sizes[group]] = i;
    }
    return lists;
  }

  private static int leader(int[] leaders, int agent) {
    int leader = agent;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }

  /** Returns a region of some cores, whose open members all belong to the agents given. */
  private Region extract(
      Region from, int[] kept, int coreCount, int[] candidates, int agentCount, Answer settled) {
    int memberCount = 0;
    for (int k = 0; k < coreCount; k++) {
      for (int i = from.starts[kept[k]]; i < from.starts[kept[k] + 1]; i++) {
        int level = from.members[i];
        renumbered[level] = states[level];
        memberCount += states[level];
      }
    }
    int busy = 0;
    int levels = 0;
    for (int k = 0; k < agentCount; k++) {
      int agent = candidates[k];
      int used = 0;
      for (int level = from.low[agent] + 1; level <= from.high[agent]; level++) {
        used += renumbered[level];
      }
      if (used == 0) {
        settled.add(from.agentNames[agent], from.delays[from.low[agent]]);
      } else {
        candidates[busy++] = agent;
        levels += used + 1;
      }
    }
    Region to = new Region(busy, levels, coreCount, memberCount);
    copyLevels(from, candidates, to);
    copyCores(from, kept, to);
    for (int k = 0; k < busy; k++) {
      Arrays.fill(renumbered, from.low[candidates[k]], from.high[candidates[k]] + 1, 0);
    }
    return to;
  }

  private void copyLevels(Region from, int[] busy, Region to) {
    int next = 0;
    for (int agent = 0; agent < to.agentCount(); agent++) {
      int old = busy[agent];
      to.agentNames[agent] = from.agentNames[old];
      to.low[agent] = next;
      for (int level = from.low[old]; level <= from.high[old]; level++) {
        if (level == from.low[old] || renumbered[level] != 0) {
          to.owners[next] = agent;
          to.delays[next] = from.delays[level];
          to.popularity[next] = from.popularity[level];
          renumbered[level] = next++;
        }
      }
      to.high[agent] = next - 1;
      to.firstLevel[agent + 1] = next;
    }
  }

  private void copyCores(Region from, int[] kept, Region to) {
    int next = 0;
    for (int core = 0; core < to.coreCount(); core++) {
      int old = kept[core];
      for (int i = from.starts[old]; i < from.starts[old + 1]; i++) {
        if (states[from.members[i]] != 0) {
          to.members[next++] = renumbered[from.members[i]];
        }
      }
      to.starts[core + 1] = next;
      to.coreNames[core] = from.coreNames[old];
      to.prices[core] = from.prices[old];
    }
  }
}
