package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Task;
import shunt.mapf.prove.grow.formula.Formula;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.maxsat.Algorithm;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.SearchListener;
import shunt.sat.DecisionHook;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * Minimises the sum of costs with a MaxSAT algorithm, as the number of true delay literals. Agents
 * that can be routed around the others at no cost stay outside the formula. Each of the others has
 * a <i>limit</i>, a soft literal; when a core names it, the next delay takes its place. LSU finds
 * no cores, so there a limit rises when a model exceeds it.
 */
final class DelaySearch implements SearchListener, DecisionHook {
  /** Entering in batches keeps the formula from taking in thousands of agents before one core. */
  private static final int MOST_ENTERING = 16;

  private final Task task;
  private final Formula formula;
  private final SatSolver solver;
  private final Traffic traffic;
  private final MaxSatSolver optimizer;
  private final boolean fromAbove;
  private final long shortestSum;
  private final IntArrayList insiders = new IntArrayList();

  /** By agent: the delay of its limit. */
  private final int[] limits;

  /** The insiders before this position have every delay literal assigned. */
  private int decided;

  DelaySearch(Task task, Algorithm algorithm, long seed, Thresholds thresholds) {
    this.task = task;
    formula = new Formula(task, seed, thresholds);
    solver = formula.solver;
    traffic = new Traffic(task, seed);
    optimizer = new MaxSatSolver(solver, algorithm);
    fromAbove = algorithm == Algorithm.LSU;
    shortestSum = task.problem().shortestSum();
    limits = new int[task.problem().agentCount()];
  }

  void run() {
    solver.setDecisionHook(this);
    while (fromAbove && task.bestCost() == Scoreboard.NO_PLAN) {
      askWithinLimits();
    }
    offerBest();
    optimizer.solve(this);
  }

  /** One step towards the first plan: with no bound, models could exceed a limit for ever. */
  private void askWithinLimits() {
    int[] assumptions = new int[insiders.size()];
    for (int i = 0; i < assumptions.length; i++) {
      assumptions[i] = -formula.late(insiders.getInt(i), limits[insiders.getInt(i)]);
    }
    if (solver.solve(assumptions) == Outcome.SATISFIABLE) {
      acceptModel();
    } else {
      for (int limit : solver.core()) {
        widen(formula.agentOf(limit));
      }
    }
  }

  /** LSU builds its count anew whenever it grows, so limits rise by half and not by one. */
  private void widen(int agent) {
    for (int steps = 1 + limits[agent] / 2; steps > 0 && mayExceedLimit(agent); steps--) {
      limits[agent]++;
      impose(agent);
    }
  }

  /** Widens the limits that the model exceeds, and returns whether there were any. */
  private boolean widenExceeded() {
    IntArrayList exceeding = new IntArrayList();
    for (int i = 0; i < insiders.size(); i++) {
      int agent = insiders.getInt(i);
      if (solver.value(formula.late(agent, limits[agent]))) {
        exceeding.add(agent);
      }
    }
    exceeding.forEach(this::widen);
    return !exceeding.isEmpty();
  }

  private void offerBest() {
    if (task.bestCost() != Scoreboard.NO_PLAN) {
      optimizer.offerSolution(task.bestCost() - shortestSum);
    }
  }

  @Override
  public void onUpperBound(long delay) {
    offerBest();
  }

  @Override
  public void onLowerBound(long delay) {
    task.count("cores", fromAbove ? 0 : 1);
    formula.count();
    task.raiseLowerBound(shortestSum + delay);
  }

  @Override
  public void onRelaxed(int limit) {
    int agent = formula.agentOf(limit);
    limits[agent]++;
    impose(agent);
    offerBest();
  }

  /** Completes the model to a plan, or brings in the outsiders that cannot be routed around it. */
  @Override
  public boolean acceptModel() {
    if (fromAbove && widenExceeded()) {
      offerBest();
      return false;
    }
    int count = insiders.size();
    IntArrayList displaced = new IntArrayList();
    for (int i = 0; i < count; i++) {
      traffic.lift(insiders.getInt(i));
    }
    for (int i = 0; i < count; i++) {
      traffic.force(insiders.getInt(i), formula.path(insiders.getInt(i)), displaced);
    }
    for (int agent = traffic.nextWaiting(0);
        agent >= 0 && insiders.size() < count + MOST_ENTERING;
        agent = traffic.nextWaiting(agent + 1)) {
      if (!traffic.route(agent, 0)) {
        insiders.add(agent);
        impose(agent);
      }
    }
    task.count("agentsEntered", insiders.size() - count);
    formula.count();
    if (insiders.size() == count) {
      task.offer(traffic.plan());
    }
    return insiders.size() == count;
  }

  private boolean mayExceedLimit(int agent) {
    return task.problem().shortest(agent) + limits[agent] < task.goal().deadline();
  }

  private void impose(int agent) {
    int limit = -formula.late(agent, limits[agent]);
    if (mayExceedLimit(agent)) {
      optimizer.addSoft(limit, 1);
    } else {
      solver.family("H5");
      solver.addClause(limit);
    }
  }

  /**
   * Settles the delays before the paths, so that each path's delay is paid for by true literals.
   * The counting of delays is Horn, so it holds with its unassigned variables false.
   */
  @Override
  public int decide(boolean restarted) {
    for (decided = restarted ? 0 : decided; decided < insiders.size(); decided++) {
      int agent = insiders.getInt(decided);
      int limit = formula.late(agent, limits[agent]);
      if (!solver.isTrue(limit) && !solver.isTrue(-limit)) {
        return fromAbove ? -limit : limit;
      }
      int paid = 0;
      while (paid < limits[agent] && solver.isTrue(formula.late(agent, paid))) {
        paid++;
      }
      int next = formula.late(agent, paid);
      if (!solver.isTrue(next) && !solver.isTrue(-next)) {
        return -next;
      }
    }
    return formula.decisions().decide(restarted);
  }

  @Override
  public boolean isRelevant(int variable) {
    return formula.decisions().isRelevant(variable);
  }

  @Override
  public void extend() {
    formula.decisions().extend();
  }
}
