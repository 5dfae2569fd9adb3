package shunt.mapf.prove.grow;

import java.util.List;
import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.cores.CorePool;
import shunt.mapf.prove.grow.cover.CoverSearch;
import shunt.mapf.prove.grow.formula.Diagram;

/**
 * Minimises the sum of costs with no counting in the formula. A {@link CoverSearch} proposes a
 * delay for each agent, within the lower bound in all, and the solver answers with a plan or a
 * core. When no proposal is left, the bound rises.
 */
final class HittingSetSearch implements CoverSearch.Judge {
  private final Task task;
  private final Problem problem;
  private final Growth growth;
  private final CorePool pool;
  private final CoreLifter lifter;
  private final CoverSearch cover;
  private long bound;

  HittingSetSearch(Task task, Growth growth, CorePool pool, long seed) {
    this.task = task;
    this.growth = growth;
    this.pool = pool;
    problem = task.problem();
    lifter = new CoreLifter(growth, seed);
    int[] longestDelays = new int[problem.agentCount()];
    for (int agent = 0; agent < longestDelays.length; agent++) {
      longestDelays[agent] = task.goal().deadline() - problem.shortest(agent);
    }
    cover = new CoverSearch(longestDelays, pool, this, seed, task::spend);
  }

  void run() {
    for (bound = task.lowerBound(); bound < task.bestCost(); bound = task.lowerBound()) {
      if (!cover.finds(bound - problem.shortestSum())) {
        task.raiseLowerBound(bound + 1);
      }
    }
  }

  @Override
  public boolean accepts(int[] delays) {
    // A search on another thread may have finished this bound.
    while (task.lowerBound() == bound) {
      for (Diagram diagram : growth.diagrams()) {
        while (diagram.slack() < delays[diagram.agent()]) {
          growth.grow(diagram);
        }
      }
      List<Core> cores = lifter.coresOf(delays);
      task.count("cores", cores.size());
      for (Core core : cores) {
        pool.add(core);
      }
      if (!cores.isEmpty()) {
        return false;
      }
      if (growth.completeOrEnter(problem::shortest).isEmpty()) {
        break;
      }
    }
    return true;
  }
}
