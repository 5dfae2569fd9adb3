package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import shunt.bench.sweep.jobs.Job;
import shunt.bench.sweep.jobs.ProgressBar;
import shunt.bench.sweep.jobs.Shard;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.mapf.cli.process.Host;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.table.CsvLines;

/** Has Slurm run the missing jobs as one array, and gathers their rows. */
public final class SlurmSweep {
  private static final int MEGABYTES_FOR_THE_SWEEP = 512;
  private static final int SPARE_SECONDS_PER_RUN = 5;
  private static final int SPARE_MINUTES_PER_TASK = 2;

  /**
   * What the array's tasks are given.
   *
   * @param command the sweep's own, which does one task's part when told the task
   * @param memoryLimit of a run, in megabytes
   * @param atOnce how many tasks may run at a time
   */
  public record Request(List<String> command, int memoryLimit, OptionalInt atOnce) {}

  /** Is asked, just before they are submitted, whether jobs may run. */
  public interface Gate {
    /** Throws if they may not. */
    void admit(List<Job> jobs) throws IOException, InterruptedException;
  }

  private final Slurm slurm;
  private final SlurmOptions options;
  private final SlurmFolder folder;
  private final ResultFile file;
  private final Results known;
  private final PrintWriter err;

  /** Prepares a sweep whose rows go to {@code results} and {@code known}. */
  public SlurmSweep(SlurmOptions options, Path results, Results known, PrintWriter err)
      throws IOException {
    this(new Client.Installed(), options, results, known, err);
  }

  SlurmSweep(Client client, SlurmOptions options, Path results, Results known, PrintWriter err)
      throws IOException {
    this.slurm = new Slurm(client);
    this.options = options;
    this.folder = SlurmFolder.beside(results);
    this.file = ResultFile.forAppending(results);
    this.known = known;
    this.err = err;
  }

  /** Returns the folder of the tasks' logs. */
  public static Path logsOf(Path results) {
    return SlurmFolder.beside(results).path();
  }

  /** Returns whether it leaves an array in the queue. */
  public boolean run(List<Job> jobs, Request request, Gate gate)
      throws IOException, InterruptedException {
    Files.createDirectories(folder.path());
    try (RandomAccessFile lock = new RandomAccessFile(folder.lock().toFile(), "rw")) {
      if (isTaken(lock)) {
        throw new IOException(folder.path() + ": another sweep is using it");
      }
      if (!settle()) {
        return true;
      }
      List<Job> missing = jobs.stream().filter(job -> !job.isDone(known)).toList();
      if (missing.isEmpty()) {
        return false;
      }
      gate.admit(missing);
      submit(missing, request);
      return !settle();
    }
  }

  private static boolean isTaken(RandomAccessFile lock) {
    try {
      return lock.getChannel().tryLock() == null;
    } catch (IOException fileSystemWithoutLocks) {
      return false;
    }
  }

  /** Gathers the last array's rows, waiting for it if allowed, and returns whether it has ended. */
  private boolean settle() throws IOException, InterruptedException {
    gather();
    Optional<Submission> array = folder.array();
    if (array.isEmpty()) {
      return true;
    }
    boolean terminal = Host.errorIsTerminal();
    // A note takes the progress bar's line, and the bar is drawn again below it.
    ArrayWatch watch =
        new ArrayWatch(
            slurm,
            array.get(),
            !options.noWait,
            note -> err.println((terminal ? ProgressBar.ERASE_LINE : "") + CsvLines.oneLine(note)));
    QueueState state = watch.look();
    if (state.tasks() > 0) {
      err.println("Array " + state.array().id() + " has " + state.tasks() + " tasks in the queue.");
      if (options.noWait) {
        return false;
      }
      await(watch, state.tasks(), new ProgressBar(err, terminal, state.tasks()));
    }
    gather();
    folder.forgetArray(array.get());
    return true;
  }

  private void await(ArrayWatch watch, int tasks, ProgressBar progress)
      throws IOException, InterruptedException {
    try {
      for (int queued = tasks; queued > 0; queued = watch.look().tasks()) {
        progress.show(Math.max(0, tasks - queued));
        gather().forEach(progress::log);
        watch.pause();
      }
    } finally {
      progress.clear();
    }
  }

  /** Copies the tasks' new rows to the results, and returns them. */
  private List<Row> gather() throws IOException {
    List<Row> fresh = new ArrayList<>();
    for (Path rows : folder.rowFiles("")) {
      ResultFile.read(rows).stream()
          .filter(row -> known.find(row.key()).isEmpty())
          .forEach(fresh::add);
    }
    if (!fresh.isEmpty()) {
      known.addAll(fresh);
      file.append(fresh);
    }
    return fresh;
  }

  /**
   * Submits the largest array that is accepted. The limits on a user's jobs in the queue come from
   * several associations and QOSs and count their other jobs too, so only a refusal tells them.
   */
  private void submit(List<Job> jobs, Request request) throws IOException, InterruptedException {
    String clusters = options.clusters(System.getenv());
    int wanted = options.arraySize == null ? jobs.size() : Math.min(jobs.size(), options.arraySize);
    int most = Math.min(wanted, slurm.maxArraySize(clusters));
    for (int size = most; ; size = size * 3 / 4) {
      Submission array = Submission.fresh(clusters);
      try {
        String id = submit(array, deal(jobs, size), request);
        if (size < most) {
          err.println("The limit on your jobs in the queue does not allow " + most + " tasks.");
        }
        err.println(
            "Submitted " + jobs.size() + " jobs as array " + id + " of " + size + " tasks.");
        return;
      } catch (Slurm.Failure refusal) {
        if (refusal.unanswered()) {
          throw new IOException(
              refusal.getMessage() + "; the same command finds out whether the array was submitted",
              refusal);
        }
        folder.forgetArray(array);
        if (size == 1 || !refusal.tooManyJobs()) {
          throw refusal;
        }
      }
    }
  }

  private static List<List<Job>> deal(List<Job> jobs, int size) {
    return IntStream.rangeClosed(1, size).mapToObj(i -> new Shard(i, size).of(jobs)).toList();
  }

  private String submit(Submission array, List<List<Job>> tasks, Request request)
      throws IOException, InterruptedException {
    folder.assign(array, tasks);
    AtomicFile.write(
        folder.script(array), out -> out.write(script(request.command(), array.tag())));
    folder.rememberArray(array);
    String id = slurm.submit(sbatchOptions(tasks, request), folder.script(array));
    folder.rememberArray(array.withId(id));
    return id;
  }

  private List<String> sbatchOptions(List<List<Job>> tasks, Request request) {
    String throttle = request.atOnce().isPresent() ? "%" + request.atOnce().getAsInt() : "";
    long minutes = tasks.stream().mapToLong(this::minutesAtWorst).max().orElseThrow();
    List<String> sbatch = new ArrayList<>();
    sbatch.add("--array=0-" + (tasks.size() - 1) + throttle);
    sbatch.add("--job-name=shunt-sweep");
    sbatch.add("--output=" + folder.logPattern());
    sbatch.add("--time=" + minutes);
    // Slurm refuses two kinds of memory request at once; other options just override ours.
    if (options.sbatchOptions.stream().noneMatch(option -> option.startsWith("--mem-per-"))) {
      sbatch.add("--mem=" + (request.memoryLimit() + MEGABYTES_FOR_THE_SWEEP) + "M");
    }
    sbatch.addAll(options.sbatchOptions);
    return sbatch;
  }

  private long minutesAtWorst(List<Job> task) {
    double seconds = 0;
    for (Job job : task) {
      seconds += job.rungsLeft(known).size() * (job.secondsUntilKill() + SPARE_SECONDS_PER_RUN);
    }
    return (long) Math.ceil(seconds / 60) + SPARE_MINUTES_PER_TASK;
  }

  private static String script(List<String> command, String tag) {
    // Options go before a "--" that ends them.
    int end = command.contains("--") ? command.indexOf("--") : command.size();
    return String.join(
        "\n",
        "#!/bin/sh",
        CommandWords.join(List.of("cd", Path.of("").toAbsolutePath().toString())) + " || exit",
        String.join(
            " ",
            "exec",
            CommandWords.join(command.subList(0, end)),
            SlurmOptions.TAG_OPTION + "=" + tag,
            SlurmOptions.TASK_OPTION + "=\"$SLURM_ARRAY_TASK_ID\"",
            CommandWords.join(command.subList(end, command.size()))),
        "");
  }
}
