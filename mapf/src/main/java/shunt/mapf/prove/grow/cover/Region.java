package shunt.mapf.prove.grow.cover;

import java.util.Arrays;
import java.util.List;
import shunt.mapf.prove.cores.Core;

/**
 * A node of the search: some agents, a range of delays for each, and the cores still to be met.
 *
 * <p>A <i>level</i> is a delay worth taking: an agent's least, or one that just meets a core. An
 * agent's levels are numbered in a row, and a core is the list of the levels that meet it. Such a
 * member is <i>open</i> while its agent's range reaches it. Agents and cores are numbered from 0 in
 * each region, and their <i>names</i> are their numbers in the whole problem.
 */
final class Region {
  final int[] agentNames;

  /** Where each agent's levels start, and where the last one's end. */
  final int[] firstLevel;

  /** By level: its agent, and its delay. */
  final int[] owners;

  final int[] delays;

  final int[] coreNames;

  /** Where each core's members start, and where the last one's end. */
  final int[] starts;

  final int[] members;

  /** By agent: the first and last level of its range. */
  final int[] low;

  final int[] high;

  /** By core: its multiplier in the {@link Relaxation}. A child starts from its parent's. */
  final int[] prices;

  /** By level: how often the relaxation has lately reached it, from 0 to 1. */
  final float[] popularity;

  Region(int agents, int levels, int cores, int memberCount) {
    agentNames = new int[agents];
    firstLevel = new int[agents + 1];
    owners = new int[levels];
    delays = new int[levels];
    coreNames = new int[cores];
    starts = new int[cores + 1];
    members = new int[memberCount];
    low = new int[agents];
    high = new int[agents];
    prices = new int[cores];
    popularity = new float[levels];
  }

  /** Copies the ranges and shares the rest, which a search changes only after it has shrunk it. */
  Region(Region other) {
    agentNames = other.agentNames;
    firstLevel = other.firstLevel;
    owners = other.owners;
    delays = other.delays;
    coreNames = other.coreNames;
    starts = other.starts;
    members = other.members;
    low = other.low.clone();
    high = other.high.clone();
    prices = other.prices;
    popularity = other.popularity;
  }

  /** Returns the whole problem. */
  static Region of(int agentCount, List<Core> cores) {
    int memberCount = 0;
    for (Core core : cores) {
      memberCount += core.size();
    }
    long[] levels = levels(agentCount, cores, memberCount);
    Region all = new Region(agentCount, levels.length, cores.size(), memberCount);
    for (int level = 0; level < levels.length; level++) {
      int agent = (int) (levels[level] >> 32);
      all.owners[level] = agent;
      all.delays[level] = (int) levels[level];
      all.agentNames[agent] = agent;
      all.firstLevel[agent + 1] = level + 1;
      all.low[agent] = all.firstLevel[agent];
      all.high[agent] = level;
    }
    int next = 0;
    for (int c = 0; c < cores.size(); c++) {
      for (int i = 0; i < cores.get(c).size(); i++) {
        all.members[next++] = Arrays.binarySearch(levels, levelMeeting(cores.get(c), i));
      }
      all.coreNames[c] = c;
      all.starts[c + 1] = next;
    }
    return all;
  }

  /** Returns all levels in order, each with its agent in the upper half and its delay below. */
  private static long[] levels(int agentCount, List<Core> cores, int memberCount) {
    long[] levels = new long[agentCount + memberCount];
    int size = 0;
    for (; size < agentCount; size++) {
      levels[size] = (long) size << 32;
    }
    for (Core core : cores) {
      for (int i = 0; i < core.size(); i++) {
        levels[size++] = levelMeeting(core, i);
      }
    }
    Arrays.sort(levels);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (distinct == 0 || levels[i] != levels[distinct - 1]) {
        levels[distinct++] = levels[i];
      }
    }
    return Arrays.copyOf(levels, distinct);
  }

  private static long levelMeeting(Core core, int member) {
    return (long) core.agent(member) << 32 | (Math.min(core.delay(member), 1 << 30) + 1);
  }

  int agentCount() {
    return agentNames.length;
  }

  int coreCount() {
    return coreNames.length;
  }

  long totalOfLows() {
    long total = 0;
    for (int level : low) {
      total += delays[level];
    }
    return total;
  }
}
