package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Table;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.format.movingai.MovingAiWriter;
import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.model.Instance;

/** The {@code generate} command. */
@Command(
    name = "generate",
    description = "Make one of the paper's random grids or warehouses, in Moving AI format.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "The paper's random grids have 20, 32, 40 or 50 cells a side; its warehouses have",
      "9 x 21, 18 x 33 or 30 x 57 rows and columns.",
      "",
      "Examples:",
      "  shunt generate random --size 32 --obstacles 20 -k 50 --seed 1 --out grid",
      "  shunt generate warehouse --rows 18 --columns 33 -k 30 --seed 1 --out depot"
    })
public final class GenerateCommand implements Callable<Integer> {
  enum Kind {
    RANDOM,
    WAREHOUSE
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "KIND", description = "random or warehouse.")
  private Kind kind = Kind.RANDOM;

  @Option(names = "--size", paramLabel = "N", description = "N rows and N columns.")
  private @Nullable Integer size;

  @Option(names = "--rows", paramLabel = "N", description = "Default: 20; for a warehouse, 9.")
  private @Nullable Integer rows;

  @Option(names = "--columns", paramLabel = "N", description = "Default: 20; for a warehouse, 21.")
  private @Nullable Integer columns;

  @Option(
      names = "--obstacles",
      paramLabel = "PERCENT",
      description = "For random: the share of blocked cells (default: 10).")
  private @Nullable Double obstacles;

  @Option(
      names = "--placement",
      paramLabel = "NAME",
      description = "For warehouse: agents cross between the sides (default), or go anywhere.")
  private @Nullable Placement placement;

  @Option(
      names = {"-k", "--agents"},
      paramLabel = "N",
      description = "The number of agents (default: 20).")
  private int agents = 20;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices (default: 0).")
  private long seed;

  @Option(
      names = "--out",
      paramLabel = "STEM",
      required = true,
      description = "Write STEM.map and STEM.scen.")
  private Path stem = Path.of("");

  /** Creates the command. */
  public GenerateCommand() {}

  @Override
  public Integer call() throws IOException {
    String name = Objects.toString(stem.getFileName(), "");
    if (name.isEmpty() || name.chars().anyMatch(c -> c == ' ' || Character.isISOControl(c))) {
      throw new UsageException(
          "--out must end in a name with no space: a scenario's column holds it");
    }
    Path map = stem.resolveSibling(name + ".map");
    Path scenario = stem.resolveSibling(name + ".scen");
    MovingAiWriter writer = new MovingAiWriter(instance());
    AtomicFile.checkWritable(map);
    AtomicFile.checkWritable(scenario);
    // The slow file goes first, so that an interruption leaves an old pair as it was.
    AtomicFile.write(scenario, out -> writer.writeScenario(out, name + ".map"));
    AtomicFile.write(map, writer::writeMap);
    Table table = new Table(spec.commandLine().getOut());
    table.row("map", map);
    table.row("scenario", scenario);
    return ExitCode.OK;
  }

  private Instance instance() {
    if (size != null && (rows != null || columns != null)) {
      throw new UsageException("give --size, or --rows and --columns, but not both");
    }
    if (kind == Kind.RANDOM ? placement != null : obstacles != null) {
      throw new UsageException("--obstacles applies only to random, --placement only to warehouse");
    }
    try {
      return switch (kind) {
        case RANDOM ->
            RandomGrids.generate(
                side(rows, 20),
                side(columns, 20),
                Objects.requireNonNullElse(obstacles, 10.0),
                agents,
                seed);
        case WAREHOUSE ->
            Warehouses.generate(
                side(rows, 9),
                side(columns, 21),
                Objects.requireNonNullElse(placement, Placement.SIDES),
                agents,
                seed);
      };
    } catch (IllegalArgumentException refused) {
      throw new UsageException(String.valueOf(refused.getMessage()));
    }
  }

  private int side(@Nullable Integer given, int usual) {
    return given != null ? given : Objects.requireNonNullElse(size, usual);
  }
}
