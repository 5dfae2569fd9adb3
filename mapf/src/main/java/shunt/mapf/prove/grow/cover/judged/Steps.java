package shunt.mapf.prove.grow.cover.judged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import shunt.mapf.prove.cores.Core;

/**
 * A region's cores in flat arrays. A step is an agent's delay reaching some value; each agent of an
 * open member has a run of them, from its low to the highest that a member asks for.
 */
final class Steps {
  private static final int ABSENT = -1;

  final IntArrayList agents = new IntArrayList();

  /** The steps of the open members, core by core. */
  final IntArrayList members = new IntArrayList();

  /** Where each core's members start, and where the last one's end. */
  final IntArrayList starts = new IntArrayList();

  int count;

  private final int[] offsets;
  private final int[] tops;

  Steps(int agentCount) {
    offsets = new int[agentCount];
    tops = new int[agentCount];
    Arrays.fill(tops, ABSENT);
  }

  /** Numbers a region's steps. The numbers hold for as long as its ranges only narrow. */
  void number(Region region) {
    for (int i = 0; i < agents.size(); i++) {
      tops[agents.getInt(i)] = ABSENT;
    }
    agents.clear();
    for (int i = 0; i < region.size; i++) {
      Core core = region.cores[i];
      for (int member = 0; member < core.size(); member++) {
        int agent = core.agent(member);
        if (region.isOpen(core, member)) {
          if (tops[agent] == ABSENT) {
            agents.add(agent);
          }
          tops[agent] = Math.max(tops[agent], core.delay(member) + 1);
        }
      }
    }
    count = 0;
    for (int i = 0; i < agents.size(); i++) {
      int agent = agents.getInt(i);
      offsets[agent] = count - region.low[agent];
      count = of(agent, tops[agent]) + 1;
    }
  }

  void listMembers(Region region) {
    members.clear();
    starts.clear();
    starts.add(0);
    for (int i = 0; i < region.size; i++) {
      Core core = region.cores[i];
      for (int member = 0; member < core.size(); member++) {
        if (region.isOpen(core, member)) {
          members.add(of(core.agent(member), core.delay(member) + 1));
        }
      }
      starts.add(members.size());
    }
  }

  int of(int agent, int delay) {
    return offsets[agent] + delay;
  }

  /** Returns the step of an agent's low, which it has taken already. */
  int first(Region region, int agent) {
    return of(agent, region.low[agent]);
  }

  int last(Region region, int agent) {
    return of(agent, Math.min(tops[agent], region.high[agent]));
  }

  int delay(int agent, int step) {
    return step - offsets[agent];
  }
}
