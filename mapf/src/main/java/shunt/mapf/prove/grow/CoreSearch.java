package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.cores.CoreEvidence;
import shunt.mapf.prove.cores.CorePool;
import shunt.mapf.prove.grow.cover.CoverSearch;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.mapf.prove.grow.propose.Proposer;
import shunt.sat.Outcome;

/**
 * The default method. It works in rounds: propose delays that meet the known cores, and make a plan
 * within them. Each group of agents that cannot keep to the proposal gives a new core. When no
 * proposal cheaper than the best plan is left, that plan is optimal.
 */
final class CoreSearch {
  private static final long FIRST_EFFORT = 50_000;
  private static final long LEAST_PATIENCE = 10_000;
  private static final int PLANNING_PER_PROPOSING = 10;

  /** The work before the first bound; an easy problem is solved by then. */
  private static final long FIRST_BOUND = 10_000_000;

  private static final int SPARE_DELAY = 30;

  private final Task task;
  private final int agentCount;
  private final long shortestSum;
  private final long seed;
  private final CorePool pool;
  private final Traffic traffic;
  private final Groups groups;
  private final Proposer proposer;
  private final SplittableRandom random;
  private @Nullable CoreLifter lifter;

  /** The proposal, by agent. It meets the first {@link #coresSeen} cores of the pool. */
  private final int[] delays;

  private int coresSeen;

  /** The agents in the order in which they get their paths. */
  private final int[] order;

  private int next;

  /** The agents that took more than {@link #effort}. They wait until nothing easier is left. */
  private final BitSet givenUp = new BitSet();

  /** The work after which one agent is left waiting until a later round. */
  private long effort = FIRST_EFFORT;

  private long nextBound = FIRST_BOUND;

  CoreSearch(Task task, long seed, Thresholds thresholds) {
    this.task = task;
    this.seed = seed;
    agentCount = task.problem().agentCount();
    shortestSum = task.problem().shortestSum();
    pool = task.cores();
    traffic = new Traffic(task, seed);
    groups = new Groups(task, traffic, seed, thresholds);
    proposer = new Proposer(agentCount, seed);
    random = new SplittableRandom(seed);
    delays = new int[agentCount];
    order = new int[agentCount];
    for (int agent = 0; agent < agentCount; agent++) {
      int other = random.nextInt(agent + 1);
      order[agent] = order[other];
      order[other] = agent;
    }
  }

  void run() {
    long total = 0;
    long proposingWork = LEAST_PATIENCE;
    while (task.lowerBound() < task.bestCost()) {
      long begun = task.spent();
      plan(PLANNING_PER_PROPOSING * proposingWork);
      long planned = task.spent();
      total = propose(total, LEAST_PATIENCE + (planned - begun) / 20);
      proposingWork = Math.min(task.spent() - planned, LEAST_PATIENCE + 20L * coresSeen);
    }
  }

  /** Makes the next proposal, below the best plan's delay, or proves that there is none. */
  private long propose(long lastTotal, long patience) {
    List<Core> cores = new ArrayList<>();
    catchUp();
    pool.copyAfter(0, cores);
    long toBeat = task.bestCost() - shortestSum;

    long total =
        proposer.improve(cores, delays, Math.min(lastTotal, toBeat - 1), patience, task::spend);
    if (total < toBeat) {
      return total;
    }
    int[] least = CoverSearch.leastTotal(agentCount, cores, toBeat, task::spend);
    if (least == null) {
      task.raiseLowerBound(shortestSum + toBeat, new CoreEvidence(cores, toBeat));
      return toBeat;
    }
    System.arraycopy(least, 0, delays, 0, agentCount);
    total = 0;
    for (int delay : least) {
      total += delay;
    }
    task.raiseLowerBound(shortestSum + total, new CoreEvidence(cores, total));
    return total;
  }

  /**
   * Gives the waiting agents paths in turn, raising the proposal wherever a new core asks for it.
   * Such raises add up to proposals far from the cheapest, whose cores are hard and of no use. So
   * it stops once it has found some and done enough work to pay for a new proposal.
   */
  private void plan(long work) {
    for (int agent = 0; agent < agentCount; agent++) {
      if (!traffic.isWaiting(agent) && traffic.delay(agent) > delays[agent]) {
        traffic.lift(agent);
      }
    }
    task.spend(agentCount);
    int before = coresSeen;
    long end = task.spent() + work;
    for (int idle = 0; idle < agentCount && (coresSeen == before || task.spent() < end); idle++) {
      int agent = order[next];
      next = (next + 1) % agentCount;
      if (traffic.isWaiting(agent) && !givenUp.get(agent)) {
        givenUp.set(agent, !tryToPlace(agent));
        idle = -1;
      }
    }
    if (traffic.nextWaiting(0) < 0) {
      task.offer(traffic.plan());
    } else if (coresSeen == before) {
      effort = 4 * Math.min(effort, Long.MAX_VALUE / 4);
      givenUp.clear();
    }
  }

  /** Places an agent or finds a core. Returns false if it did neither. */
  private boolean tryToPlace(int agent) {
    catchUp();
    Outcome outcome = groups.place(agent, delays, effort);
    if (outcome == Outcome.UNSATISFIABLE) {
      if (lifter == null) {
        lifter = new CoreLifter(task, groups.formula(), seed);
      }
      Core core = lifter.lift(delays, groups.lastConflicts());
      pool.add(core);
      task.count("cores", 1);
      catchUp();
      publish();
    }
    return outcome != Outcome.UNKNOWN;
  }

  /** Meets each new core of the pool by the least raise. */
  private void catchUp() {
    List<Core> news = new ArrayList<>();
    coresSeen = pool.copyAfter(coresSeen, news);
    for (Core core : news) {
      if (!core.isMetBy(delays)) {
        int best = random.nextInt(core.size());
        for (int member = 0; member < core.size(); member++) {
          best = shortfall(core, member) < shortfall(core, best) ? member : best;
        }
        delays[core.agent(best)] = core.delay(best) + 1;
      }
    }
  }

  private int shortfall(Core core, int member) {
    return core.delay(member) - delays[core.agent(member)];
  }

  /** Tries to route the waiting agents with any delay. Near the end that gives a very good plan. */
  private void completePlan(long work) {
    long end = task.spent() + work;
    IntArrayList added = new IntArrayList();
    int agent = traffic.nextWaiting(0);
    while (agent >= 0 && task.spent() < end && traffic.route(agent, delays[agent] + SPARE_DELAY)) {
      added.add(agent);
      agent = traffic.nextWaiting(agent);
    }
    if (agent < 0) {
      task.offer(traffic.plan());
    }
    while (!added.isEmpty()) {
      traffic.lift(added.popInt());
    }
  }

  /** Now and then, spends a small share of the work on the best bound and plan that are at hand. */
  private void publish() {
    if (task.spent() >= nextBound) {
      List<Core> cores = new ArrayList<>();
      pool.copyAfter(0, cores);
      long known = task.lowerBound() - shortestSum;
      long bound = CoverSearch.bound(agentCount, cores, known, task.spent() / 100, task::spend);
      task.raiseLowerBound(shortestSum + bound, new CoreEvidence(cores, bound));
      completePlan(task.spent() / 100);
      nextBound = task.spent() + task.spent() / 3;
    }
  }
}
