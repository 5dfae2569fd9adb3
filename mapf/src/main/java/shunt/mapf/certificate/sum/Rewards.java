package shunt.mapf.certificate.sum;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.model.DelayCore;

/**
 * What the agents earn from priced cores: a member that exceeds its delay earns the core's price.
 * Every plan meets every core, so in every plan the agents earn at least the {@link #total}.
 */
final class Rewards {
  private final Map<Integer, NavigableMap<Long, Long>> byAgent = new HashMap<>();
  private long total;

  /** Leaves out the members that the ranges keep within their delays. */
  Rewards(Step.Prices step, List<DelayCore> cores, Ranges ranges) {
    for (int i = 0; i < step.cores().length; i++) {
      long price = step.prices()[i];
      total = Math.addExact(total, price);
      for (DelayCore.Member member : Argument.core(cores, step.cores()[i]).members()) {
        if (!ranges.isOpen(member)) {
          continue;
        }
        if (!ranges.scope.get(member.agent())) {
          throw new Rejection(
              "agent " + member.agent() + " of another part can meet core " + step.cores()[i]);
        }
        byAgent
            .computeIfAbsent(member.agent(), agent -> new TreeMap<>())
            .merge(member.delay() + 1L, price, Math::addExact);
      }
    }
  }

  long total() {
    return total;
  }

  /** Returns the delays at which an agent earns more, each with how much more. */
  NavigableMap<Long, Long> of(int agent) {
    return byAgent.getOrDefault(agent, Collections.emptyNavigableMap());
  }

  /**
   * Returns an agent's bill, its delay in units less its earnings, at its low and at each greater
   * delay where it earns more. Between those the bill rises, so the least of all is among them.
   */
  NavigableMap<Long, Long> bills(int agent, long low, long unit) {
    NavigableMap<Long, Long> bills = new TreeMap<>();
    bills.put(low, Math.multiplyExact(low, unit));
    long earned = 0;
    for (Map.Entry<Long, Long> reward : of(agent).entrySet()) {
      earned = Math.addExact(earned, reward.getValue());
      long delay = Math.max(low, reward.getKey());
      bills.put(delay, Math.subtractExact(Math.multiplyExact(delay, unit), earned));
    }
    return bills;
  }
}
