package shunt.mapf.prove.grow.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.certificate.content.Step;

/** The steps of a search's argument, kept only if a certificate was asked for. */
final class Notes {
  static final Notes NONE = new Notes(false);

  private final boolean kept;
  private final List<Step> steps = new ArrayList<>();
  private final IntArrayList forcing = new IntArrayList();

  private Notes(boolean kept) {
    this.kept = kept;
  }

  static Notes of(boolean kept) {
    return kept ? new Notes(true) : NONE;
  }

  /** Returns empty notes for a split or a part. */
  Notes nested() {
    return of(kept);
  }

  void force(int coreName) {
    if (kept) {
      forcing.add(coreName);
    }
  }

  void prices(Region region) {
    if (kept) {
      IntArrayList cores = new IntArrayList();
      IntArrayList prices = new IntArrayList();
      for (int core = 0; core < region.coreCount(); core++) {
        if (region.prices[core] > 0) {
          cores.add(region.coreNames[core]);
          prices.add(region.prices[core]);
        }
      }
      steps().add(new Step.Prices(Relaxation.UNIT, cores.toIntArray(), prices.toIntArray()));
    }
  }

  /** Notes that the agent of a level reaches it, for the reason given. */
  void split(Region region, int level, Notes below) {
    if (kept) {
      int agent = region.agentNames[region.owners[level]];
      steps().add(new Step.Split(agent, region.delays[level] - 1, below.steps()));
    }
  }

  void part(Region part, long total, Notes proof) {
    if (kept) {
      steps().add(new Step.Part(part.agentNames, total, proof.steps()));
    }
  }

  List<Step> steps() {
    if (!forcing.isEmpty()) {
      steps.add(new Step.Force(forcing.toIntArray()));
      forcing.clear();
    }
    return steps;
  }
}
