package shunt.mapf.prove.grow;

import shunt.mapf.jobs.Task;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.sat.Outcome;

/**
 * Minimises the makespan, which needs no counting. Agents of a core grow up to the lower bound; a
 * core whose agents all reach it already shows that one of them must arrive later.
 */
final class MakespanSearch {
  private final Task task;
  private final Growth growth;

  MakespanSearch(Task task, Growth growth) {
    this.task = task;
    this.growth = growth;
  }

  void run() {
    while (task.bestCost() > task.lowerBound()) {
      int[] limits = new int[growth.diagrams().size()];
      for (int i = 0; i < limits.length; i++) {
        limits[i] = growth.diagrams().get(i).limit();
      }
      if (growth.solver.solve(limits) == Outcome.SATISFIABLE) {
        growth.completeOrEnter(agent -> (int) task.lowerBound());
      } else {
        relax(growth.solver.core());
      }
    }
  }

  private void relax(int[] core) {
    // No core is empty: with every limit dropped, no agent needs a path.
    long earliest = Long.MAX_VALUE;
    for (int limit : core) {
      earliest = Math.min(earliest, growth.limitedBy(limit).latestArrival());
    }
    task.raiseLowerBound(earliest + 1);
    for (int limit : core) {
      Diagram diagram = growth.limitedBy(limit);
      if (diagram.latestArrival() < task.lowerBound()) {
        growth.grow(diagram);
      }
    }
  }
}
