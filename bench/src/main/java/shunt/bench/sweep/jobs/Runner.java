package shunt.bench.sweep.jobs;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Subject;
import shunt.bench.sweep.solvers.Attempt;
import shunt.mapf.model.Instance;
import shunt.mapf.viewer.page.ShortestDistances;

/**
 * Makes one run and judges it.
 *
 * @param memoryLimit in megabytes
 */
public record Runner(Supervisor supervisor, int memoryLimit) {
  Row run(Job job, Subject subject) throws IOException, InterruptedException {
    Instance instance = job.source().read(subject.agents());
    // A run is neither begun nor recorded once its program has been rebuilt.
    job.configuration().build();
    if (!job.configuration().accepts(instance)) {
      Answer refusal = Answer.none(RunStatus.UNSUPPORTED, "Moving AI files hold only grids");
      return row(job, subject, instance, refusal, 0, OptionalLong.empty());
    }
    try (Scratch scratch = new Scratch()) {
      Attempt attempt =
          new Attempt(
              job.source().files(),
              instance,
              job.terms(),
              job.secondsUntilKill(),
              memoryLimit,
              scratch);

      Exit exit = job.configuration().run(attempt, supervisor);
      OptionalLong megabytes =
          exit.peakKilobytes().stream().map(kilobytes -> (kilobytes + 1023) / 1024).findAny();
      return row(job, subject, instance, judge(job, attempt, exit), exit.seconds(), megabytes);
    }
  }

  private static Answer judge(Job job, Attempt attempt, Exit exit) throws IOException {
    return switch (exit.cause()) {
      case TIME -> Answer.none(RunStatus.TIMEOUT, "killed after the time limit");
      case MEMORY -> Answer.none(RunStatus.MEMOUT, "passed the memory limit");
      case ITSELF -> {
        Answer answer = job.configuration().answer(attempt, exit.code());
        boolean late = exit.seconds() > job.terms().timeLimit();
        yield answer.status() == RunStatus.OPTIMAL && late
            ? answer.as(RunStatus.LATE, "ended after the time limit")
            : answer;
      }
    };
  }

  private Row row(
      Job job, Subject subject, Instance instance, Answer answer, double seconds, OptionalLong peak)
      throws IOException, InterruptedException {
    Row.Usage usage = new Row.Usage(seconds, peak, memoryLimit);
    Row.Entrant entrant = job.configuration().entrant();
    return new Row(
        subject,
        entrant,
        job.terms(),
        answer,
        usage,
        shortestSum(instance),
        ShuntProgram.version(),
        job.configuration().build());
  }

  private static OptionalLong shortestSum(Instance instance) {
    int[] distances = ShortestDistances.of(instance);
    return IntStream.of(distances).anyMatch(distance -> distance == ShortestDistances.UNREACHABLE)
        ? OptionalLong.empty()
        : OptionalLong.of(IntStream.of(distances).asLongStream().sum());
  }
}
