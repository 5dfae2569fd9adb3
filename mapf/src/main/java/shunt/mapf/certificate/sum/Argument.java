package shunt.mapf.certificate.sum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/** Follows a proof step by step. It takes the cores for true, and adds in exact integers. */
public final class Argument {
  /** Hears of the steps that are about moves, which the cores alone do not imply. */
  public interface Listener {
    Listener NONE = new Listener() {};

    /** The joint search showed that these agents' delays total at least so much. */
    default void searched(int[] agents, long total) {}

    /** These tolls showed that these agents' delays total at least so much. */
    default void billed(int[] agents, long total, Billing billing) {}
  }

  private final World world;
  private final List<DelayCore> cores;
  private final Listener listener;

  /** The positions of the step at hand, and of the steps that it lies within. */
  private final IntArrayList position = new IntArrayList();

  private Argument(World world, List<DelayCore> cores, Listener listener) {
    this.world = world;
    this.cores = cores;
    this.listener = listener;
  }

  /** Throws {@link Rejection} unless the proof shows that the delays total at least the goal. */
  public static void check(
      World world, List<DelayCore> cores, List<Step> proof, long goal, Listener listener) {
    Argument argument = new Argument(world, cores, listener);
    try {
      argument.follow(proof, new Ranges(world.agentCount(), goal));
    } catch (Rejection | ArithmeticException e) {
      String why = e instanceof Rejection ? e.getMessage() : "its numbers overflow 64 bits";
      String where = argument.position.isEmpty() ? "" : " at step " + argument.position;
      throw new Rejection("the proof of the bound fails" + where + ": " + why);
    }
  }

  static DelayCore core(List<DelayCore> cores, int index) {
    if (index >= cores.size()) {
      throw new Rejection("there is no core " + index);
    }
    return cores.get(index);
  }

  private void follow(List<Step> proof, Ranges ranges) {
    for (int i = 0; !ranges.isClosed(); i++) {
      if (i == proof.size()) {
        throw new Rejection(
            "it ends before it has ruled out a total delay of " + (ranges.goal - 1) + " or less");
      }
      world.poll();
      position.push(i);
      apply(proof.get(i), ranges);
      position.popInt();
    }
  }

  private void apply(Step step, Ranges ranges) {
    if (step instanceof Step.Force force) {
      for (int i = 0; i < force.cores().length && !ranges.isClosed(); i++) {
        force(force.cores()[i], ranges);
      }
    } else if (step instanceof Step.Prices prices) {
      price(prices, ranges);
    } else if (step instanceof Step.Split split) {
      split(split, ranges);
    } else if (step instanceof Step.Part part) {
      part(part, ranges);
    } else if (step instanceof Step.Tolls tolls) {
      tolls(tolls, ranges);
    } else {
      int[] agents = ranges.scope.stream().toArray();
      new GroupSearch(world, agents, ranges.goal).requireNoPlan();
      listener.searched(agents, ranges.goal);
      ranges.close();
    }
  }

  private void force(int index, Ranges ranges) {
    List<DelayCore.Member> open = new ArrayList<>();
    for (DelayCore.Member member : core(cores, index).members()) {
      if (ranges.isOpen(member)) {
        open.add(member);
      }
    }
    if (open.size() > 1) {
      throw new Rejection("core " + index + " forces nothing, as several agents can meet it");
    } else if (open.isEmpty()) {
      ranges.close();
    } else {
      ranges.narrow(open.get(0).agent(), open.get(0).delay() + 1L, Ranges.NO_LIMIT);
    }
  }

  /**
   * The total delay, in units, is the agents' bills plus their earnings, and so at least their
   * least bills plus the prices. What that leaves below the goal is room, and no bill can exceed
   * its least by more.
   */
  private void price(Step.Prices step, Ranges ranges) {
    Rewards rewards = new Rewards(step, cores, ranges);
    int[] agents = ranges.scope.stream().toArray();
    List<NavigableMap<Long, Long>> bills = new ArrayList<>();
    long[] least = new long[agents.length];
    long bound = rewards.total();
    for (int i = 0; i < agents.length; i++) {
      bills.add(rewards.bills(agents[i], ranges.low[agents[i]], step.unit()));
      least[i] = Collections.min(bills.get(i).values());
      bound = Math.addExact(bound, least[i]);
    }
    long room = Math.subtractExact(Math.multiplyExact(ranges.goal - 1, step.unit()), bound);
    if (room < 0) {
      ranges.close();
      return;
    }
    for (int i = 0; i < agents.length; i++) {
      long first = Ranges.NO_LIMIT;
      long last = 0;
      for (Map.Entry<Long, Long> bill : bills.get(i).entrySet()) {
        long left = room - Math.subtractExact(bill.getValue(), least[i]);
        if (left >= 0) {
          first = Math.min(first, bill.getKey());
          last = Math.addExact(bill.getKey(), left / step.unit());
        }
      }
      ranges.narrow(agents[i], first, last);
    }
  }

  private void split(Step.Split step, Ranges ranges) {
    if (step.agent() >= world.agentCount()) {
      throw new Rejection("there is no agent " + step.agent());
    }
    Ranges within = new Ranges(ranges, ranges.scope, ranges.goal);
    within.narrow(step.agent(), 0, step.delay());
    follow(step.proof(), within);
    ranges.narrow(step.agent(), step.delay() + 1L, Ranges.NO_LIMIT);
  }

  private void part(Step.Part step, Ranges ranges) {
    BitSet agents = new BitSet();
    for (int agent : step.agents()) {
      if (!ranges.scope.get(agent)) {
        throw new Rejection("agent " + agent + " is not there to be counted, or is counted twice");
      }
      ranges.scope.clear(agent);
      agents.set(agent);
    }
    follow(step.proof(), new Ranges(ranges, agents, step.total()));
    ranges.goal -= step.total();
  }

  private void tolls(Step.Tolls step, Ranges ranges) {
    // Tolls hold in every plan, so they are judged with nothing known about the delays.
    Ranges unknown = new Ranges(new Ranges(world.agentCount(), 0), ranges.scope, ranges.goal);
    Billing billing = new Billing(world, step, new Rewards(step.onCores(), cores, unknown));
    int[] agents = ranges.scope.stream().toArray();
    long bound = billing.constant();
    for (int agent : agents) {
      bound = Math.addExact(bound, billing.leastBill(agent, Billing.Observer.NONE));
    }
    long shown = -Math.floorDiv(Math.negateExact(bound), step.onCores().unit());
    if (shown < ranges.goal) {
      throw new Rejection("the tolls show a total delay of " + shown + ", not " + ranges.goal);
    }
    listener.billed(agents, ranges.goal, billing);
    ranges.close();
  }
}
