package shunt.bench.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.prove.paper.asp.Clingo;

/** The {@code bench propagation} command. */
@Command(
    name = "propagation",
    description =
        "Measure the encodings' sizes, what swap and follow clauses cause, and what each variant"
            + " costs in counted work, on the paper's three families of instances. Writes CSV,"
            + " SVG and Markdown files, and goes on from the rows that the folder has.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  shunt bench propagation --instances 10 --out study"})
public final class PropagationCommand implements Callable<Integer> {
  private static final int MOST_INSTANCES = 1000;
  private static final int USUAL_WORK_LIMIT = 100;

  @Spec private CommandSpec spec;

  @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "Where to write.")
  private Path folder = Path.of("");

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Instances of each kind, from the seeds 1 to N (default: 30; at least 3).")
  private int instances = 30;

  @Option(
      names = "--random-agents",
      paramLabel = "N",
      description =
          "AG: agents on 20 x 20 grids with 10%% obstacles (default: 24). Sizes are counted up to"
              + " twice N.")
  private int randomAgents = 24;

  @Option(
      names = "--obstacles",
      paramLabel = "PERCENT",
      description = "OBS: obstacles on 20 x 20 grids with 20 agents (default: 20).")
  private int obstacles = 20;

  @Option(
      names = "--warehouse-agents",
      paramLabel = "N",
      description = "WH: agents in the 9 x 21 warehouse (default: 8).")
  private int warehouseAgents = 8;

  @Option(
      names = "--settings",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = SettingNames.class,
      description =
          "What to run beside the baseline (default: all but asp): ${COMPLETION-CANDIDATES}.")
  private List<String> settingNames = new ArrayList<>();

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Millions of ticks for each run (default: 100, about two seconds).")
  private @Nullable Integer workLimit;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Cut runs off by the clock instead. The study then does not repeat exactly.")
  private @Nullable Double timeLimit;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: 1).")
  private int jobs = 1;

  @Option(names = "--asp", description = "Time the ASP version too, which needs clingo.")
  private boolean asp;

  @Option(
      names = "--redraw",
      description = "Run nothing: draw the tables and plots from the folder's rows.")
  private boolean redraw;

  /** Creates the command. */
  public PropagationCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + ": --out must be a folder");
    }
    RunFiles files = new RunFiles(folder);
    if (redraw) {
      checkRedraw();
    } else {
      measure(files);
    }
    // From the rows as they were written, so that a redrawing gives the same files.
    Measurements measurements = files.read();
    if (measurements.all().isEmpty()) {
      throw new UsageException(folder.resolve(RunFiles.RUNS) + ": there are no runs to draw");
    }
    Report report = new Report();
    new VariantStudy(measurements).addTo(report);
    new ShareStudy(measurements).addTo(report);
    new SizeStudy(Size.read(folder)).addTo(report);
    report.writeTo(folder).forEach(spec.commandLine().getOut()::println);
    return ExitCode.OK;
  }

  private void measure(RunFiles files) throws IOException, InterruptedException {
    requireWithin("--jobs", jobs, 1, MOST_INSTANCES);
    requireWithin("--instances", instances, Estimate.FEWEST, MOST_INSTANCES);
    Experiment experiment = new Experiment(subjects(), settings(), instances, limit());
    Files.createDirectories(folder);
    AtomicFile.checkWritable(folder.resolve(RunFiles.RUNS));
    Measurements done = files.read();
    List<Size> sizes = Size.read(folder);
    for (Measurement run : done.all()) {
      if (!experiment.subjects().contains(run.key().subject())
          || !experiment.limit().equals(run.limit())) {
        throw new UsageException(
            folder.resolve(RunFiles.RUNS)
                + ": its runs have other agents, obstacles or limits;"
                + " give the same options, or another --out");
      }
    }
    if (done.all().isEmpty()) {
      // Sizes without runs are left over from a study whose options are unknown.
      sizes.clear();
      Size.write(folder, sizes);
    }
    PrintWriter progress = spec.commandLine().getErr();
    experiment.complete(done, files, jobs, progress);
    progress.println("counting sizes");
    Set<Long> counted = sizes.stream().map(Size::seed).collect(Collectors.toSet());
    for (long seed = 1; seed <= instances; seed++) {
      if (!counted.contains(seed)) {
        sizes.addAll(Size.count(randomAgents, seed));
        Size.write(folder, sizes);
      }
    }
    files.paths().forEach(spec.commandLine().getOut()::println);
  }

  private void checkRedraw() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (!Set.of("--out", "--redraw").contains(option.longestName())) {
        throw new UsageException("--redraw runs nothing, so it takes no " + option.longestName());
      }
    }
  }

  private List<Subject> subjects() {
    // Half of the grid's free cells; the paper's range; and all cells of the warehouse's margins.
    requireWithin("--random-agents", randomAgents, 4, 180);
    requireWithin("--obstacles", obstacles, 0, 70);
    requireWithin("--warehouse-agents", warehouseAgents, 2, 36);
    List<Subject> subjects = new ArrayList<>();
    for (ConflictRule rule : ConflictRule.values()) {
      subjects.add(Subject.random(randomAgents, rule));
      subjects.add(Subject.obstacles(obstacles, rule));
      subjects.add(Subject.warehouse(warehouseAgents, rule));
    }
    return subjects;
  }

  private Set<Setting> settings() {
    Set<Setting> settings =
        settingNames.isEmpty()
            ? EnumSet.complementOf(EnumSet.of(Setting.ASP))
            : EnumSet.of(Setting.BASELINE);
    for (String name : settingNames) {
      try {
        settings.add(Words.parse(Setting.values(), name));
      } catch (IllegalArgumentException unknown) {
        throw new UsageException("--settings: " + unknown.getMessage());
      }
    }
    if (asp) {
      settings.add(Setting.ASP);
    }
    if (settings.contains(Setting.ASP) && Clingo.onPath("clingo").isEmpty()) {
      throw new UsageException("--asp needs clingo on the PATH (Debian: apt install gringo)");
    }
    return settings;
  }

  private Limit limit() {
    if (timeLimit == null) {
      int millions = workLimit == null ? USUAL_WORK_LIMIT : workLimit;
      requireWithin("--work-limit", millions, 1, 1_000_000);
      return new Limit.Work(millions * 1_000_000L);
    }
    if (workLimit != null) {
      throw new UsageException("give --work-limit or --time-limit, not both");
    }
    if (!(timeLimit > 0)) {
      throw new UsageException("--time-limit must be above 0 seconds");
    }
    return new Limit.Time(Math.min(timeLimit, 1e9));
  }

  private static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new UsageException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  /** The names that the help lists. */
  static final class SettingNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return EnumSet.allOf(Setting.class).stream().map(Words::of).iterator();
    }
  }
}
