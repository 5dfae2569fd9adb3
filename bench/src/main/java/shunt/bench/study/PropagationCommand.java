package shunt.bench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.prove.paper.asp.Clingo;

/** The {@code bench propagation} command. */
@Command(
    name = "propagation",
    description =
        "Measure the encodings' sizes, what swap and follow clauses cause, and what each variant"
            + " costs, on generated instances. Writes CSV and SVG files.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  shunt bench propagation --instances 10 --out study"})
public final class PropagationCommand implements Callable<Integer> {
  private static final int MOST_INSTANCES = 1000;

  @Spec private CommandSpec spec;

  @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "Where to write.")
  private Path folder = Path.of("");

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Instances of each kind, from the seeds 1 to N (default: 10; at least 3).")
  private int instances = 10;

  @Option(
      names = "--random-agents",
      paramLabel = "N",
      description = "Agents on the 20 x 20 grids (default: 28). Sizes are counted up to twice N.")
  private int randomAgents = 28;

  @Option(
      names = "--warehouse-agents",
      paramLabel = "N",
      description = "Agents in the 9 x 21 warehouse (default: 8).")
  private int warehouseAgents = 8;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 10).")
  private double timeLimit = 10;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time (default: 1); more make the times noisier.")
  private int jobs = 1;

  @Option(names = "--asp", description = "Time the ASP version too, which needs clingo.")
  private boolean asp;

  /** Creates the command. */
  public PropagationCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + ": --out must be a folder");
    }
    Files.createDirectories(folder);
    AtomicFile.checkWritable(folder.resolve("runs.csv"));
    List<Long> seeds = LongStream.rangeClosed(1, instances).boxed().toList();
    Duration limit = Duration.ofNanos((long) (Math.min(timeLimit, 1e9) * 1e9));
    Map<String, String> files = new TreeMap<>();
    List<Integer> counts =
        List.of(randomAgents / 4, randomAgents / 2, randomAgents, 2 * randomAgents);
    new SizeStudy(counts, seeds).writeTo(files);
    new Experiment(settings(), limit, spec.commandLine().getErr())
        .run(subjects(), seeds, jobs, soFar -> save(soFar, files));
    files.keySet().forEach(name -> spec.commandLine().getOut().println(folder.resolve(name)));
    return ExitCode.OK;
  }

  /** Rewrites every file, so that a study that is stopped keeps the subjects that it finished. */
  private void save(Measurements measurements, Map<String, String> files) throws IOException {
    files.put("runs.csv", measurements.runsCsv());
    files.put("families.csv", measurements.familiesCsv());
    ShareStudy.writeTo(files, measurements);
    VariantStudy.writeTo(files, measurements);
    for (Map.Entry<String, String> file : files.entrySet()) {
      AtomicFile.write(folder.resolve(file.getKey()), text -> text.write(file.getValue()));
    }
  }

  private void checkOptions() {
    requireWithin("--instances", instances, 3, MOST_INSTANCES);
    // Half of the grid's free cells, and all cells of the warehouse's margins.
    requireWithin("--random-agents", randomAgents, 4, 180);
    requireWithin("--warehouse-agents", warehouseAgents, 2, 36);
    requireWithin("--jobs", jobs, 1, MOST_INSTANCES);
    if (!(timeLimit > 0)) {
      throw new UsageException("--time-limit must be above 0 seconds");
    }
    if (asp && Clingo.onPath("clingo").isEmpty()) {
      throw new UsageException("--asp needs clingo on the PATH (Debian: apt install gringo)");
    }
  }

  private static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new UsageException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  private Set<Setting> settings() {
    return asp ? EnumSet.allOf(Setting.class) : EnumSet.complementOf(EnumSet.of(Setting.ASP));
  }

  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    for (ConflictRule rule : ConflictRule.values()) {
      subjects.add(new Subject(Suite.RANDOM, randomAgents, rule));
      subjects.add(new Subject(Suite.WAREHOUSE, warehouseAgents, rule));
    }
    return subjects;
  }
}
