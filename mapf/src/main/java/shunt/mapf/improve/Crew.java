package shunt.mapf.improve;

import java.util.SplittableRandom;
import shunt.mapf.improve.local.NeighborhoodSearch;
import shunt.mapf.improve.local.NeighborhoodSearch.Standing;
import shunt.mapf.jobs.Task;

/** Jobs for spare threads, which work on the same plan as the improver's own search. */
final class Crew {
  /** Every search applies every other's changes, so that more would add little. */
  private static final int MOST = 3;

  private static final long SLICE = 200_000;

  private volatile Standing standing;
  private volatile double share;

  /** Starts a job for each thread beyond the first. */
  Crew(Task task, Standing standing, double share, SplittableRandom random) {
    this.standing = standing;
    this.share = share;
    for (int i = 0; i < Math.min(MOST, task.threads() - 1); i++) {
      SplittableRandom own = random.split();
      task.startBeside(beside -> work(beside, own));
    }
  }

  /** Tells the jobs where the improver's search stands, which may be a new one, and its share. */
  void report(Standing now, double newShare) {
    standing = now;
    share = newShare;
  }

  private void work(Task task, SplittableRandom random) {
    while (true) {
      NeighborhoodSearch search =
          new NeighborhoodSearch(task.problem(), task.goal(), standing, random, task::spend);
      while (search.worksOn(standing)) {
        task.setShare(share);
        search.run(SLICE);
      }
    }
  }
}
