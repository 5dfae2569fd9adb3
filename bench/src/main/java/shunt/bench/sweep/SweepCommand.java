package shunt.bench.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Csv;
import shunt.bench.sweep.rows.ExpectedOption;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.Objective;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.model.ConflictRule;

/** The {@code bench sweep} command. */
@Command(
    name = "sweep",
    description = "Run configurations and other solvers over many instances, into a CSV file.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Runs that the file already holds are not repeated, so the same command resumes.",
      "Exit codes: 0 done; 1 an invalid plan, a disagreement or a crash of Shunt;",
      "2 bad input; 5 Slurm's tasks ended with runs missing.",
      "",
      "Example:",
      "  shunt bench sweep examples --time-limit 10 --out runs.csv \\",
      "      --config default --config 'msu3=--algorithm msu3'"
    })
public final class SweepCommand implements Callable<Integer> {
  private static final double MOST_SECONDS = 1e8;
  private static final int LEAST_MEGABYTES = 16;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILES-OR-FOLDERS",
      arity = "1..*",
      description = "Agents files with their maps beside them, or folders to search for them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      required = true,
      description = "Wall time for each run's whole process.")
  private double timeLimit;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The CSV file that gets a row for each run.")
  private Path resultFile = Path.of("");

  @Option(
      names = "--memory-limit",
      paramLabel = "MB",
      description = "Resident memory for each run (default: 8192).")
  private int memoryLimit = 8192;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Make N runs at a time (default: 1; with --slurm, no limit).")
  private @Nullable Integer atOnce;

  @Mixin private final ConfigurationOptions entrants = new ConfigurationOptions();

  @Option(
      names = "--conflicts",
      paramLabel = "RULE",
      split = ",",
      defaultValue = "swap",
      description = "swap (default), follow or both, unless a --config names its own.")
  private List<ConflictRule> rules = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "soc (default) or makespan, unless a --config names its own.")
  private Objective objective = Objective.SUM_OF_COSTS;

  @Mixin private final AgentCounts agentCounts = new AgentCounts();

  @Mixin private final ExpectedOption expected = new ExpectedOption();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N, counted from 1, for other schedulers.")
  private String shard = "1/1";

  @Mixin private final SlurmOptions slurm = new SlurmOptions();

  private final Results known = new Results();

  /** Creates the command. */
  public SweepCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkNumbers();
    slurm.check();
    ShuntProgram program = new ShuntProgram();
    List<Configuration> configurations = entrants.configurations(program);
    if (slurm.task != null) {
      runTask(slurm.task, configurations);
      return ExitCode.OK;
    }
    ResultFile file = ResultFile.forAppending(resultFile);
    known.addAll(ResultFile.readIfPresent(resultFile));
    for (Configuration configuration : configurations) {
      known.admit(configuration.entrant());
      configuration.check();
    }
    expected.load();
    List<Job> jobs = Shard.parse(shard).of(jobs(Source.find(paths), configurations));
    if (slurm.enabled) {
      return conclude(jobs, runOnSlurm(jobs, file, program));
    }
    runHere(jobs, file, atOnce == null ? 1 : atOnce);
    return conclude(jobs, false);
  }

  private void checkNumbers() {
    if (!(timeLimit > 0 && timeLimit <= MOST_SECONDS)) {
      throw new UsageException("--time-limit must be a positive number of seconds, up to 1e8");
    }
    if (memoryLimit < LEAST_MEGABYTES) {
      throw new UsageException("--memory-limit must be " + LEAST_MEGABYTES + " MB or more");
    }
    if (atOnce != null && atOnce < 1) {
      throw new UsageException("--jobs must be 1 or more, not " + atOnce);
    }
  }

  /** Lists the jobs by instance, so that rivals meet the machine in the same state. */
  private List<Job> jobs(List<Source> sources, List<Configuration> configurations)
      throws IOException {
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (AgentCounts.Climb climb :
        agentCounts.climbs(sources, note -> err().println(Csv.oneLine(note)))) {
      for (ConflictRule rule : rules) {
        for (Configuration configuration : configurations) {
          Terms terms = configuration.adapt(new Terms(rule, objective, timeLimit));
          Job job = new Job(climb.source(), climb.rungs(), configuration, terms);
          jobs.putIfAbsent(job.id(), job);
        }
      }
    }
    if (jobs.isEmpty()) {
      throw new UsageException("every instance was left out");
    }
    return List.copyOf(jobs.values());
  }

  private void runHere(List<Job> jobs, ResultFile file, int threads)
      throws IOException, InterruptedException {
    List<Job> missing = jobs.stream().filter(job -> !job.isDone(known)).toList();
    if (missing.size() < jobs.size()) {
      err().println((jobs.size() - missing.size()) + " of " + jobs.size() + " jobs were done.");
    }
    // A shard with nothing to do still leaves a file for the report.
    file.append(List.of());
    Supervisor supervisor = Supervisor.create();
    if (!supervisor.measuresExactly()) {
      err().println("GNU time is not installed, so peak memory is sampled and may read low.");
    }
    ProgressBar progress = new ProgressBar(err(), Host.errorIsTerminal(), missing.size());
    new LocalSweep(new Runner(supervisor, memoryLimit), file, known, progress)
        .run(missing, threads);
  }

  private boolean runOnSlurm(List<Job> jobs, ResultFile file, ShuntProgram program)
      throws IOException, InterruptedException {
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    SlurmSweep.Request request =
        new SlurmSweep.Request(
            program.command(List.of(), arguments),
            memoryLimit,
            atOnce == null ? OptionalInt.empty() : OptionalInt.of(atOnce));
    return new SlurmSweep(
            slurm, SlurmFolder.beside(resultFile), file, known, err(), Host.errorIsTerminal())
        .run(jobs, request);
  }

  /** Does the part of one task of a job array, which Slurm may have started before. */
  private void runTask(int task, List<Configuration> configurations)
      throws IOException, InterruptedException {
    SlurmFolder folder = SlurmFolder.beside(resultFile);
    SlurmFolder.Assignment assignment = folder.assignmentOf(task);
    known.addAll(ResultFile.readIfPresent(resultFile));
    known.addAll(ResultFile.readIfPresent(folder.rowsOf(task)));
    List<Job> jobs =
        jobs(assignment.sources(), configurations).stream()
            .filter(job -> assignment.jobIds().contains(job.id()))
            .toList();
    runHere(jobs, ResultFile.forAppending(folder.rowsOf(task)), 1);
  }

  private int conclude(List<Job> jobs, boolean queued) throws IOException {
    // Other sweeps may have added rows meanwhile.
    known.addAll(ResultFile.readIfPresent(resultFile));
    Summary.print(jobs, known, spec.commandLine().getOut());
    long missing = jobs.stream().filter(job -> !job.isDone(known)).count();
    if (queued) {
      err().println("The same command gathers the rows, and submits what is missing then.");
    } else if (missing > 0) {
      Path logs = SlurmFolder.beside(resultFile).path();
      err().println(missing + " jobs are missing; see the logs in " + logs + ", and run it again.");
    }
    if (!expected.check(known.rows(), err()).isEmpty()) {
      return ExitCode.DEFECT;
    }
    return queued || missing == 0 ? ExitCode.OK : ExitCode.UNKNOWN;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
