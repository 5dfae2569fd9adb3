package shunt.bench.sweep;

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
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.mapf.io.AtomicFile;

/** Has Slurm run the missing jobs as one array, and gathers their rows. */
record SlurmSweep(
    SlurmOptions options,
    SlurmFolder folder,
    ResultFile file,
    Results known,
    PrintWriter err,
    boolean terminal) {
  private static final int MEGABYTES_FOR_THE_SWEEP = 512;
  private static final int SPARE_SECONDS_PER_RUN = 5;
  private static final int SPARE_MINUTES_PER_TASK = 2;
  private static final int MOST_MILLIS_BETWEEN_POLLS = 30_000;

  /**
   * What the array's tasks are given.
   *
   * @param command the sweep's own, which does one task's part when told the task
   * @param memoryLimit of a run, in megabytes
   * @param atOnce how many tasks may run at a time
   */
  record Request(List<String> command, int memoryLimit, OptionalInt atOnce) {}

  /** Returns whether it leaves an array in the queue. */
  boolean run(List<Job> jobs, Request request) throws IOException, InterruptedException {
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
      submit(missing, request);
      return options.noWait || !settle();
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
    Optional<String> array = folder.array();
    int queued = array.isPresent() ? Slurm.tasksInQueue(array.get()) : 0;
    if (queued > 0) {
      err.println("Array " + array.orElseThrow() + " has " + queued + " tasks in the queue.");
      if (options.noWait) {
        gather();
        return false;
      }
      await(array.orElseThrow(), queued);
    }
    gather();
    folder.forgetArray();
    return true;
  }

  private void await(String array, int tasks) throws IOException, InterruptedException {
    ProgressBar progress = new ProgressBar(err, terminal, tasks);
    try {
      // Polls grow rare, to spare the cluster's controller.
      long pause = 500;
      for (int queued = tasks; queued > 0; queued = Slurm.tasksInQueue(array)) {
        progress.show(Math.max(0, tasks - queued));
        gather().forEach(progress::log);
        Thread.sleep(pause);
        pause = Math.min(pause + pause / 8, MOST_MILLIS_BETWEEN_POLLS);
      }
    } finally {
      progress.clear();
    }
  }

  /** Copies the tasks' new rows to the results, and returns them. */
  private List<Row> gather() throws IOException {
    List<Row> fresh = new ArrayList<>();
    for (Path rows : folder.rowFiles()) {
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

  private void submit(List<Job> jobs, Request request) throws IOException, InterruptedException {
    int wanted = options.arraySize == null ? jobs.size() : Math.min(jobs.size(), options.arraySize);
    int size = Math.min(wanted, Slurm.maxArraySize());
    List<List<Job>> tasks =
        IntStream.rangeClosed(1, size).mapToObj(i -> new Shard(i, size).of(jobs)).toList();
    folder.assign(tasks);
    AtomicFile.write(folder.script(), out -> out.write(script(request.command())));
    String throttle = request.atOnce().isPresent() ? "%" + request.atOnce().getAsInt() : "";
    long minutes = tasks.stream().mapToLong(this::minutesAtWorst).max().orElseThrow();
    List<String> sbatch = new ArrayList<>();
    sbatch.add("--array=0-" + (size - 1) + throttle);
    sbatch.add("--job-name=shunt-sweep");
    sbatch.add("--output=" + folder.logPattern());
    sbatch.add("--time=" + minutes);
    // Slurm refuses two kinds of memory request at once; other options just override ours.
    if (options.sbatchOptions.stream().noneMatch(option -> option.startsWith("--mem-per-"))) {
      sbatch.add("--mem=" + (request.memoryLimit() + MEGABYTES_FOR_THE_SWEEP) + "M");
    }
    sbatch.addAll(options.sbatchOptions);
    String array = Slurm.submit(sbatch, folder.script());
    folder.rememberArray(array);
    err.println("Submitted " + jobs.size() + " jobs as array " + array + " of " + size + " tasks.");
  }

  private long minutesAtWorst(List<Job> task) {
    double seconds = 0;
    for (Job job : task) {
      seconds += job.rungsLeft(known).size() * (job.secondsUntilKill() + SPARE_SECONDS_PER_RUN);
    }
    return (long) Math.ceil(seconds / 60) + SPARE_MINUTES_PER_TASK;
  }

  private static String script(List<String> command) {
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
            SlurmOptions.TASK_OPTION + "=\"$SLURM_ARRAY_TASK_ID\"",
            CommandWords.join(command.subList(end, command.size()))),
        "");
  }
}
