package shunt.mapf.prove.grow.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.certificate.content.Step;

/** The steps of a search's argument, kept only if a certificate was asked for. */
final class Notes {
  static final Notes NONE = new Notes(false, new int[0]);

  private final boolean kept;
  private final List<Step> steps = new ArrayList<>();
  private final IntArrayList forcing = new IntArrayList();

  /** See {@link CoverProof#longestDelays}. Nested notes share them. */
  private final int[] longestDelays;

  private Notes(boolean kept, int[] longestDelays) {
    this.kept = kept;
    this.longestDelays = longestDelays;
  }

  static Notes keeping(int agentCount) {
    return new Notes(true, new int[agentCount]);
  }

  /** Returns empty notes for a split or a part. */
  Notes nested() {
    return kept ? new Notes(true, longestDelays) : NONE;
  }

  /** Returns empty notes for a part that may be left out in the end. */
  Notes tentative() {
    return kept ? keeping(longestDelays.length) : NONE;
  }

  /** Notes that an agent has to reach this level, which a core then must not make lower. */
  void reach(Region region, int level) {
    if (kept) {
      need(region.agentNames[region.owners[level]], region.delays[level] - 1);
    }
  }

  private void need(int agent, long delay) {
    longestDelays[agent] = (int) Math.min(Math.max(longestDelays[agent], delay), Integer.MAX_VALUE);
  }

  void force(int coreName) {
    if (kept) {
      forcing.add(coreName);
    }
  }

  /**
   * Notes prices that drop the levels which cost over {@code room} more than their agent's best.
   */
  void prices(Region region, long room) {
    if (!kept) {
      return;
    }
    IntArrayList cores = new IntArrayList();
    IntArrayList prices = new IntArrayList();
    long[] earnings = new long[region.delays.length];
    for (int core = 0; core < region.coreCount(); core++) {
      if (region.prices[core] > 0) {
        cores.add(region.coreNames[core]);
        prices.add(region.prices[core]);
        for (int i = region.starts[core]; i < region.starts[core + 1]; i++) {
          earnings[region.members[i]] += region.prices[core];
        }
      }
    }
    steps().add(new Step.Prices(Relaxation.UNIT, cores.toIntArray(), prices.toIntArray()));
    for (int agent = 0; agent < region.agentCount(); agent++) {
      long earned = 0;
      long least = Long.MAX_VALUE;
      int last = region.firstLevel[agent + 1] - 1;
      for (int level = region.firstLevel[agent]; level <= last; level++) {
        earned += earnings[level];
        least = Math.min(least, (long) Relaxation.UNIT * region.delays[level] - earned);
      }
      // A longer delay would be too dear even if it earned every price.
      need(region.agentNames[agent], (least + earned + room) / Relaxation.UNIT);
    }
  }

  /** Notes that the agent of a level reaches it, for the reason given. */
  void split(Region region, int level, Notes below) {
    if (kept) {
      reach(region, level);
      int agent = region.agentNames[region.owners[level]];
      steps().add(new Step.Split(agent, region.delays[level] - 1, below.steps()));
    }
  }

  void part(Region part, long total, Notes proof) {
    if (kept) {
      steps().add(new Step.Part(part.agentNames, total, proof.steps()));
      for (int agent : part.agentNames) {
        need(agent, proof.longestDelays[agent]);
      }
    }
  }

  CoverProof proof() {
    return new CoverProof(steps(), longestDelays);
  }

  private List<Step> steps() {
    if (!forcing.isEmpty()) {
      steps.add(new Step.Force(forcing.toIntArray()));
      forcing.clear();
    }
    return steps;
  }
}
