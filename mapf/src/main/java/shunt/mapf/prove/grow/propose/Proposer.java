package shunt.mapf.prove.grow.propose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.prove.cores.Core;

/**
 * Looks for delays of small total that meet every core, by local search. It keeps the total below
 * the best found, and cores that stay unmet gain weight until meeting them wins over the others.
 *
 * <p>A <i>step</i> is an agent's delay reaching a value that some core asks for. An agent takes its
 * steps in order, and a core is met by any one of its steps.
 */
public final class Proposer {
  private static final int SAMPLES = 20;

  private final int agentCount;
  private final SplittableRandom random;

  /** Where each agent's steps start. The first stands for no delay, and is always taken. */
  private final int[] firstSteps;

  /** For each agent: its last step taken, and the move in which that last changed. */
  private final int[] tops;

  private final long[] changed;

  /** For each step: its delay, its agent, and where its cores start in {@link #coresOfSteps}. */
  private int[] values = {};

  private int[] owners = {};
  private int[] firstCores = {};
  private int[] coresOfSteps = {};

  /** For a step taken, the weight of the cores that it alone meets; else that of its unmet ones. */
  private long[] scores = {};

  private int[] firstMembers = {};
  private int[] members = {};
  private int[] weights = {};

  /** For each core: how many of its steps are taken, and the sum of their numbers. */
  private int[] takenCounts = {};

  private int[] takenSums = {};

  private IndexSet unmet = new IndexSet(0);
  private IndexSet delayed = new IndexSet(0);
  private long total;
  private long moves;
  private long work;

  public Proposer(int agentCount, long seed) {
    this.agentCount = agentCount;
    random = new SplittableRandom(seed);
    firstSteps = new int[agentCount + 1];
    tops = new int[agentCount];
    changed = new long[agentCount];
  }

  /**
   * Improves delays that meet every core, and returns their new total.
   *
   * @param enough a total at which to stop
   * @param patience the work after which to stop, if it brought nothing better
   */
  public long improve(
      List<Core> cores, int[] delays, long enough, long patience, LongConsumer spend) {
    number(cores);
    begin(delays);
    long best = Long.MAX_VALUE;
    long idle = 0;
    while (idle < patience) {
      if (unmet.size() == 0 && total < best) {
        best = total;
        idle = 0;
        for (int agent = 0; agent < agentCount; agent++) {
          delays[agent] = values[tops[agent]];
        }
        work += agentCount / 4;
      }
      if (best <= enough || best == 0) {
        break;
      }
      move(best);
      if (work > 10_000 || idle + work >= patience) {
        idle += work;
        spend.accept(work);
        work = 0;
      }
    }
    return best;
  }

  private void move(long best) {
    moves++;
    int raised = -1;
    if (unmet.size() > 0) {
      int step = bestStepOf(unmet.get(random.nextInt(unmet.size())));
      raised = owners[step];
      setTop(raised, step);
    }
    while (total >= best) {
      lowerOneBut(raised);
    }
    for (int i = 0; i < unmet.size(); i++) {
      int core = unmet.get(i);
      weights[core]++;
      addToAll(core, 1);
    }
  }

  /** Returns the step of a core that meets the most weight for each unit of delay. */
  private int bestStepOf(int core) {
    int best = -1;
    double bestRate = -1;
    for (int i = firstMembers[core]; i < firstMembers[core + 1]; i++) {
      int step = members[i];
      int agent = owners[step];
      long gain = 0;
      for (int passed = tops[agent] + 1; passed <= step; passed++) {
        gain += scores[passed];
      }
      double rate = (double) gain / (values[step] - values[tops[agent]]);
      // Undoing the last move would go round in circles.
      rate = changed[agent] == moves - 1 ? 0 : rate;
      if (rate > bestRate || (rate == bestRate && changed[agent] < changed[owners[best]])) {
        bestRate = rate;
        best = step;
      }
      work += 2;
    }
    return best;
  }

  /** Of some agents drawn at random, lowers the one that loses least for each unit of delay. */
  private void lowerOneBut(int spared) {
    int best = -1;
    double bestRate = Double.MAX_VALUE;
    boolean all = delayed.size() <= SAMPLES;
    for (int i = 0; i < Math.min(SAMPLES, delayed.size()); i++) {
      int agent = delayed.get(all ? i : random.nextInt(delayed.size()));
      long loss = agent == spared ? 1L << 50 : 0;
      for (int step = tops[agent]; step > firstSteps[agent]; step--) {
        loss += scores[step];
        double rate = (double) loss / (values[tops[agent]] - values[step - 1]);
        if (rate < bestRate || (rate == bestRate && changed[agent] < changed[owners[best]])) {
          bestRate = rate;
          best = step - 1;
        }
        work++;
      }
    }
    setTop(owners[best], best);
  }

  private void setTop(int agent, int top) {
    total += values[top] - values[tops[agent]];
    while (tops[agent] < top) {
      take(++tops[agent]);
    }
    while (tops[agent] > top) {
      drop(tops[agent]--);
    }
    delayed.set(agent, top > firstSteps[agent]);
    changed[agent] = moves;
  }

  private void take(int step) {
    for (int i = firstCores[step]; i < firstCores[step + 1]; i++) {
      int core = coresOfSteps[i];
      if (takenCounts[core] == 0) {
        unmet.set(core, false);
        addToAll(core, -weights[core]);
        scores[step] += weights[core];
      } else if (takenCounts[core] == 1) {
        scores[takenSums[core]] -= weights[core];
      }
      takenCounts[core]++;
      takenSums[core] += step;
    }
    work += 1 + (firstCores[step + 1] - firstCores[step]) / 2;
  }

  private void drop(int step) {
    for (int i = firstCores[step]; i < firstCores[step + 1]; i++) {
      int core = coresOfSteps[i];
      takenCounts[core]--;
      takenSums[core] -= step;
      if (takenCounts[core] == 0) {
        unmet.set(core, true);
        scores[step] -= weights[core];
        addToAll(core, weights[core]);
      } else if (takenCounts[core] == 1) {
        scores[takenSums[core]] += weights[core];
      }
    }
    work += 1 + (firstCores[step + 1] - firstCores[step]) / 2;
  }

  private void addToAll(int core, int weight) {
    for (int i = firstMembers[core]; i < firstMembers[core + 1]; i++) {
      scores[members[i]] += weight;
    }
    work++;
  }

  private void number(List<Core> cores) {
    int[] offsets = new int[agentCount + 1];
    firstMembers = new int[cores.size() + 1];
    for (int c = 0; c < cores.size(); c++) {
      Core core = cores.get(c);
      firstMembers[c + 1] = firstMembers[c] + core.size();
      for (int m = 0; m < core.size(); m++) {
        offsets[core.agent(m) + 1] = Math.max(offsets[core.agent(m) + 1], core.delay(m) + 1);
      }
    }
    for (int agent = 0; agent < agentCount; agent++) {
      offsets[agent + 1] += offsets[agent] + 1;
    }
    // By agent and delay: first the count of cores that ask for it, then its step.
    int[] table = new int[offsets[agentCount]];
    members = new int[firstMembers[cores.size()]];
    for (int c = 0, i = 0; c < cores.size(); c++) {
      Core core = cores.get(c);
      for (int m = 0; m < core.size(); m++, i++) {
        members[i] = offsets[core.agent(m)] + core.delay(m) + 1;
        table[members[i]]++;
      }
    }
    values = new int[table.length];
    owners = new int[table.length];
    firstCores = new int[table.length + 1];
    int steps = 0;
    for (int agent = 0, end = 0; agent < agentCount; agent++) {
      firstSteps[agent] = steps;
      for (int i = offsets[agent]; i < offsets[agent + 1]; i++) {
        if (i == offsets[agent] || table[i] > 0) {
          end += table[i];
          values[steps] = i - offsets[agent];
          owners[steps] = agent;
          firstCores[steps] = end;
          table[i] = steps++;
        }
      }
    }
    firstSteps[agentCount] = steps;
    firstCores[steps] = members.length;
    coresOfSteps = new int[members.length];
    for (int c = 0; c < cores.size(); c++) {
      for (int i = firstMembers[c]; i < firstMembers[c + 1]; i++) {
        members[i] = table[members[i]];
        coresOfSteps[--firstCores[members[i]]] = c;
      }
    }
    work += 2L * members.length + table.length;
  }

  private void begin(int[] delays) {
    int cores = firstMembers.length - 1;
    scores = new long[firstSteps[agentCount]];
    weights = new int[cores];
    takenCounts = new int[cores];
    takenSums = new int[cores];
    unmet = new IndexSet(cores);
    delayed = new IndexSet(agentCount);
    for (int core = 0; core < cores; core++) {
      weights[core] = 1;
      unmet.set(core, true);
      addToAll(core, 1);
    }
    total = 0;
    for (int agent = 0; agent < agentCount; agent++) {
      int top = firstSteps[agent];
      tops[agent] = top;
      while (top + 1 < firstSteps[agent + 1] && values[top + 1] <= delays[agent]) {
        top++;
      }
      setTop(agent, top);
    }
    moves++;
  }
}
