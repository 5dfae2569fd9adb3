package shunt.bench.strength;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.ConflictRule;

/** The {@code bench strength} command. */
@Command(
    name = "strength",
    description =
        "Measure what unit propagation derives under each encoding of swap and follow conflicts."
            + " It counts work, not time, and repeats exactly. Writes CSV and SVG files.",
    sortOptions = false,
    footer = {"", "Example:", "  shunt bench strength --out strength"})
public final class StrengthCommand implements Callable<Integer> {
  private static final int MOST = 100_000;

  @Spec private CommandSpec spec;

  @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "Where to write.")
  private Path folder = Path.of("");

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Instances of each family under each rule (default: 30; at least 3).")
  private int instances = 30;

  @Option(
      names = "--plans",
      paramLabel = "N",
      description = "Partial plans on each instance (default: 10).")
  private int plans = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first instance's seed (default: 1).")
  private long seed = 1;

  /** Creates the command. */
  public StrengthCommand() {}

  @Override
  public Integer call() throws IOException {
    requireInRange("--instances", instances, 3);
    requireInRange("--plans", plans, 1);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + ": --out must be a folder");
    }
    Files.createDirectories(folder);
    AtomicFile.checkWritable(folder.resolve("strength.csv"));
    List<Sample> samples = new ArrayList<>();
    for (ConflictRule rule : ConflictRule.values()) {
      for (Family family : Family.values()) {
        Sample sample = Sample.draw(family, rule, seed, instances, plans);
        samples.add(sample);
        spec.commandLine().getErr().println("measured " + sample.name());
      }
    }
    for (Map.Entry<String, String> file : Findings.files(samples).entrySet()) {
      AtomicFile.write(folder.resolve(file.getKey()), text -> text.write(file.getValue()));
      spec.commandLine().getOut().println(folder.resolve(file.getKey()));
    }
    return ExitCode.OK;
  }

  private static void requireInRange(String option, int value, int least) {
    if (value < least || value > MOST) {
      throw new UsageException(
          option + " must be from " + least + " to " + MOST + ", not " + value);
    }
  }
}
