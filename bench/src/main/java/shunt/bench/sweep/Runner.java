package shunt.bench.sweep;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.Instance;

/**
 * Makes one run and judges it.
 *
 * @param memoryLimit in megabytes
 */
record Runner(Supervisor supervisor, int memoryLimit) {
  Row run(Job job, Subject subject) throws IOException, InterruptedException {
    Instance instance = InstanceReader.read(job.source().files(), subject.agents());
    if (!job.configuration().accepts(instance)) {
      Answer refusal = Answer.none(RunStatus.UNSUPPORTED, "Moving AI files hold only grids");
      return row(job, subject, refusal, 0, OptionalLong.empty());
    }
    try (Scratch scratch = new Scratch()) {
      Attempt attempt =
          new Attempt(job.source().files(), instance, job.terms(), memoryLimit, scratch);
      List<String> command = job.configuration().prepare(attempt);
      Exit exit = supervisor.run(command, scratch, job.secondsUntilKill(), 1024L * memoryLimit);
      OptionalLong megabytes =
          exit.peakKilobytes().stream().map(kilobytes -> (kilobytes + 1023) / 1024).findAny();
      return row(job, subject, judge(job, attempt, exit), exit.seconds(), megabytes);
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

  private Row row(Job job, Subject subject, Answer answer, double seconds, OptionalLong peak) {
    Row.Usage usage = new Row.Usage(seconds, peak, memoryLimit);
    Row.Entrant entrant = job.configuration().entrant();
    return new Row(subject, entrant, job.terms(), answer, usage, ShuntProgram.version());
  }
}
