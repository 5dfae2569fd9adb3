package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.jobs.Job;

/** The part of a sweep that one task of an array does. */
public final class SlurmTask {
  private final SlurmFolder.Assignment assignment;
  private final Path rows;

  SlurmTask(SlurmFolder folder, String tag, int task) throws IOException {
    assignment = folder.assignmentOf(tag, task);
    rows = folder.rowsOf(tag, task);
  }

  /** Returns the instances of its jobs. */
  public List<Source> sources() {
    return assignment.sources();
  }

  /** Returns the file for its rows, which has some if Slurm has started the task before. */
  public Path rows() {
    return rows;
  }

  /** Returns its own among the sweep's jobs. */
  public List<Job> select(List<Job> jobs) {
    return jobs.stream().filter(job -> assignment.buildsByJob().containsKey(job.id())).toList();
  }

  /** Fails if a job's program was rebuilt while the task waited in the queue. */
  public void requireSubmittedBuild(Job job) throws IOException, InterruptedException {
    String submitted = assignment.buildsByJob().getOrDefault(job.id(), "");
    String found = job.configuration().build();
    if (!submitted.isEmpty() && !submitted.equals(found)) {
      throw new IOException(
          "'%s' was submitted as build %s, but its program is now build %s"
              .formatted(job.configuration().entrant().name(), submitted, found));
    }
  }
}
