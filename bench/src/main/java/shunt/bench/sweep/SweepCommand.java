package shunt.bench.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.bench.sweep.instances.AgentCounts;
import shunt.bench.sweep.instances.CellSizeOption;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.jobs.Job;
import shunt.bench.sweep.jobs.LocalSweep;
import shunt.bench.sweep.jobs.ProgressBar;
import shunt.bench.sweep.jobs.Runner;
import shunt.bench.sweep.jobs.Shard;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.ExpectedOption;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Terms;
import shunt.bench.sweep.slurm.SlurmOptions;
import shunt.bench.sweep.slurm.SlurmSweep;
import shunt.bench.sweep.slurm.SlurmTask;
import shunt.bench.sweep.solvers.Configuration;
import shunt.bench.sweep.solvers.ConfigurationOptions;
import shunt.mapf.Objective;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.model.AtGoal;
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
      description = "Agents files or maps, each with the other beside it, or folders to search.")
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
      names = "--grace",
      paramLabel = "SECONDS",
      description =
          "How long after the limit a solver that was told it is killed (default: 2, plus 2%%).")
  private @Nullable Double grace;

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
      names = "--at-goal",
      paramLabel = "WHAT",
      split = ",",
      defaultValue = "stay",
      description = "stay (default), vanish or both, unless a --config names its own.")
  private List<AtGoal> atGoals = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "soc (default) or makespan, unless a --config names its own.")
  private Objective objective = Objective.SUM_OF_COSTS;

  @Mixin private final AgentCounts agentCounts = new AgentCounts();

  @Mixin private final CellSizeOption cellSize = new CellSizeOption();
  @Mixin private final ExpectedOption expected = new ExpectedOption();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N, counted from 1, for other schedulers.")
  private String shard = "1/1";

  @Option(
      names = "--mix-builds",
      description = "Go on although the file's rows are from another build of a solver.")
  private boolean mixBuilds;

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
    Optional<SlurmTask> task = slurm.task(resultFile);
    if (task.isPresent()) {
      runTask(task.get(), configurations);
      return ExitCode.OK;
    }
    ResultFile file = ResultFile.forAppending(resultFile);
    known.addAll(ResultFile.readIfPresent(resultFile));
    for (Configuration configuration : configurations) {
      known.admit(configuration.entrant());
      configuration.check();
    }
    expected.load(err());
    List<Source> sources = Source.find(paths);
    cellSize.check(sources);
    List<Job> jobs = Shard.parse(shard).of(jobs(sources, configurations));
    if (slurm.enabled()) {
      return conclude(jobs, runOnSlurm(jobs, program));
    }
    requireOneBuild(jobs);
    runHere(jobs, file, atOnce == null ? 1 : atOnce);
    return conclude(jobs, false);
  }

  private void checkNumbers() {
    if (!(timeLimit > 0 && timeLimit <= MOST_SECONDS)) {
      throw new UsageException("--time-limit must be a positive number of seconds, up to 1e8");
    }
    if (grace != null && !(grace >= 0 && grace <= MOST_SECONDS)) {
      throw new UsageException("--grace must be 0 or more seconds, up to 1e8");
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
    Set<String> said = new HashSet<>();
    Consumer<String> notes =
        note -> {
          if (said.add(note)) {
            err().println(CsvLines.oneLine(note));
          }
        };
    for (AgentCounts.Climb climb : agentCounts.climbs(cellSize.applyTo(sources, notes), notes)) {
      for (Terms asked : terms()) {
        for (Configuration configuration : configurations) {
          Terms terms = configuration.adapt(asked);
          Job job =
              new Job(
                  climb.source(),
                  climb.rungs(),
                  configuration,
                  terms,
                  grace == null ? 2 + 0.02 * timeLimit : grace);
          jobs.putIfAbsent(job.id(), job);
        }
      }
    }
    if (jobs.isEmpty()) {
      throw new UsageException("every instance was left out");
    }
    return List.copyOf(jobs.values());
  }

  private List<Terms> terms() {
    return rules.stream()
        .flatMap(
            rule -> atGoals.stream().map(atGoal -> new Terms(rule, atGoal, objective, timeLimit)))
        .toList();
  }

  /** Refuses to add a configuration's rows to those of another build of its program. */
  private void requireOneBuild(List<Job> jobs) throws IOException, InterruptedException {
    if (mixBuilds) {
      return;
    }
    for (Configuration due :
        jobs.stream()
            .filter(job -> !job.isDone(known))
            .map(Job::configuration)
            .distinct()
            .toList()) {
      known.requireOneBuild(due.entrant().name(), due.build());
    }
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

  private boolean runOnSlurm(List<Job> jobs, ShuntProgram program)
      throws IOException, InterruptedException {
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    SlurmSweep.Request request =
        new SlurmSweep.Request(
            program.command(List.of(), arguments),
            memoryLimit,
            atOnce == null ? OptionalInt.empty() : OptionalInt.of(atOnce));
    return new SlurmSweep(slurm, resultFile, known, err())
        .run(jobs, request, this::requireOneBuild);
  }

  /** Does the part of one task of a job array, which Slurm may have started before. */
  private void runTask(SlurmTask task, List<Configuration> configurations)
      throws IOException, InterruptedException {
    known.addAll(ResultFile.readIfPresent(resultFile));
    known.addAll(ResultFile.readIfPresent(task.rows()));
    List<Job> jobs = task.select(jobs(task.sources(), configurations));
    if (!mixBuilds) {
      for (Job job : jobs) {
        task.requireSubmittedBuild(job);
      }
    }
    runHere(jobs, ResultFile.forAppending(task.rows()), 1);
  }

  private int conclude(List<Job> jobs, boolean queued) throws IOException {
    // Other sweeps may have added rows meanwhile.
    known.addAll(ResultFile.readIfPresent(resultFile));
    Summary.print(jobs, known, spec.commandLine().getOut());
    long missing = jobs.stream().filter(job -> !job.isDone(known)).count();
    if (queued) {
      err().println("The same command gathers the rows, and submits what is missing then.");
    } else if (missing > 0) {
      Path logs = SlurmSweep.logsOf(resultFile);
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
