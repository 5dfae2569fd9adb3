package shunt.mapf.prove.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.model.DelayCore;
import shunt.mapf.prove.cores.Core;

/**
 * Rewrites a component's proof in the numbers of the certificate. A core joins the certificate when
 * a step first uses it, with its delays cut to what the proof needs: that makes it say less, and so
 * quicker to check.
 */
final class Renaming {
  private final int[] agents;
  private final List<Core> known;
  private final int[] longestDelays;
  private final List<DelayCore> written;

  /** By known core: its position among those written, or -1. */
  private final int[] positions;

  Renaming(int[] agents, List<Core> known, int[] longestDelays, List<DelayCore> written) {
    this.agents = agents;
    this.known = known;
    this.longestDelays = longestDelays;
    this.written = written;
    positions = new int[known.size()];
    Arrays.fill(positions, -1);
  }

  DelayCore renamed(Core core) {
    List<DelayCore.Member> members = new ArrayList<>();
    for (int i = 0; i < core.size(); i++) {
      int agent = core.agent(i);
      members.add(
          new DelayCore.Member(agents[agent], Math.min(core.delay(i), longestDelays[agent])));
    }
    members.sort(Comparator.comparingInt(DelayCore.Member::agent));
    return new DelayCore(members);
  }

  List<Step> renamed(List<Step> steps) {
    List<Step> renamed = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Force force) {
        renamed.add(new Step.Force(positionsOf(force.cores())));
      } else if (step instanceof Step.Prices prices) {
        renamed.add(new Step.Prices(prices.unit(), positionsOf(prices.cores()), prices.prices()));
      } else if (step instanceof Step.Split split) {
        renamed.add(new Step.Split(agents[split.agent()], split.delay(), renamed(split.proof())));
      } else {
        Step.Part part = (Step.Part) step;
        int[] members = part.agents().clone();
        for (int i = 0; i < members.length; i++) {
          members[i] = agents[members[i]];
        }
        renamed.add(new Step.Part(members, part.total(), renamed(part.proof())));
      }
    }
    return renamed;
  }

  private int[] positionsOf(int[] cores) {
    int[] found = new int[cores.length];
    for (int i = 0; i < cores.length; i++) {
      if (positions[cores[i]] < 0) {
        positions[cores[i]] = written.size();
        written.add(renamed(known.get(cores[i])));
      }
      found[i] = positions[cores[i]];
    }
    return found;
  }
}
