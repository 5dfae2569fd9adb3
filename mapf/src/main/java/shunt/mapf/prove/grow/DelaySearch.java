package shunt.mapf.prove.grow;

import java.util.List;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.maxsat.Algorithm;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.SearchListener;

/**
 * Minimises the sum of costs as the number of true delay literals. Each agent's limit is a soft
 * literal; when a core names it, the agent grows and its next limit takes the place.
 */
final class DelaySearch implements SearchListener {
  private final Task task;
  private final Problem problem;
  private final Growth growth;
  private final MaxSatSolver optimizer;
  private final long shortestSum;
  private long mostConflicts;
  private long followedCost = Scoreboard.NO_PLAN;

  DelaySearch(Task task, Growth growth, Algorithm algorithm) {
    this.task = task;
    problem = task.problem();
    this.growth = growth;
    optimizer = new MaxSatSolver(growth.solver, algorithm);
    shortestSum = problem.shortestSum();
  }

  /** Returns false if it gave up, at the first growth after this many conflicts for each agent. */
  boolean run(int conflictsPerAgent) {
    mostConflicts = (long) conflictsPerAgent * problem.agentCount();
    optimizer.solve(this);
    growth.solver.resume();
    return task.lowerBound() >= task.bestCost();
  }

  @Override
  public void onLowerBound(long delay) {
    task.count("cores", 1);
    task.raiseLowerBound(shortestSum + delay);
  }

  @Override
  public void onRelaxed(int limit) {
    Diagram diagram = growth.limitedBy(limit);
    growth.grow(diagram);
    impose(diagram);
    followBestPlan();
    if (growth.solver.statistics().conflicts() >= mostConflicts) {
      growth.solver.interrupt();
    }
  }

  /** Takes a new best plan as the upper bound, and as the paths to try first. */
  private void followBestPlan() {
    if (task.bestCost() < followedCost) {
      Plan plan = task.bestPlan().orElseThrow();
      followedCost = plan.sumOfCosts();
      optimizer.offerSolution(followedCost - shortestSum);
      growth.prefer(plan);
    }
  }

  @Override
  public boolean acceptModel() {
    List<Diagram> entered = growth.completeOrEnter(problem::shortest);
    for (Diagram diagram : entered) {
      impose(diagram);
    }
    return entered.isEmpty();
  }

  private void impose(Diagram diagram) {
    if (diagram.latestArrival() < task.goal().deadline()) {
      optimizer.addSoft(diagram.limit(), 1);
    } else {
      growth.solver.family("H5");
      growth.solver.addClause(diagram.limit());
    }
  }
}
