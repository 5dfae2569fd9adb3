package shunt.mapf.jobs;

/** Work on one component, done on a thread of its own whenever the scheduler gives it a turn. */
@FunctionalInterface
public interface Job {
  /** Works until there is nothing left to do, or until {@link Task#spend} unwinds it. */
  void run(Task task);
}
