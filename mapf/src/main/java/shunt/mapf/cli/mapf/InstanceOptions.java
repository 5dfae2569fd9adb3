package shunt.mapf.cli.mapf;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InputException;
import shunt.mapf.file.PlanFile;
import shunt.mapf.file.PlanReader;
import shunt.mapf.file.instance.InstanceParts;
import shunt.mapf.file.instance.PartSource;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** The mixin for {@code INSTANCE... -k --conflicts --cell-size}. */
public final class InstanceOptions {
  @Parameters(
      paramLabel = "INSTANCE",
      arity = "1..*",
      description = "A map and an agents file, or one file that holds or names both.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-k", "--agents"},
      paramLabel = "N",
      description = "Take only the first N agents.")
  @Nullable Integer agents;

  @Option(
      names = "--conflicts",
      paramLabel = "RULE",
      description =
          "swap (default): agents may not cross on an edge; follow: nor enter a cell that"
              + " another has just left.")
  @Nullable ConflictRule conflicts;

  @Option(
      names = "--cell-size",
      paramLabel = "METRES",
      description = "Cut a ROS map into square cells with this side; each holds one robot.")
  @Nullable Double cellSize;

  PartSource source = new PartSource();

  /** Creates the options with their defaults. */
  public InstanceOptions() {}

  /** Reads the instance that the options name, and prints warnings about its files. */
  public Instance read(PrintWriter err) throws InputException {
    return read(err, false);
  }

  /** As {@link #read(PrintWriter)}, but a map alone gives an instance with no agents. */
  Instance readEvenIfOnlyMap(PrintWriter err) throws InputException {
    return read(err, true);
  }

  private Instance read(PrintWriter err, boolean mapSuffices) throws InputException {
    if (files.size() > 2) {
      throw new UsageException("an instance is one or two files, not " + files.size());
    }
    if (agents != null && agents < 1) {
      throw new UsageException("-k must be 1 or more, not " + agents);
    }
    Warnings warnings = new Warnings();
    try {
      return mapSuffices
          ? InstanceParts.readEvenIfOnlyMap(files, agents(), cellSize(), warnings, source)
          : InstanceParts.read(files, agents(), cellSize(), warnings, source);
    } catch (ReadException failure) {
      throw new InputException(failure.file(), failure.line(), failure.problem());
    } finally {
      warn(warnings.messages(), err);
    }
  }

  /** Reads a plan for the instance, and prints warnings about it. */
  PlanFile readPlan(Path file, Instance instance, PrintWriter err) throws InputException {
    PlanFile plan = PlanReader.read(file, instance, name());
    warn(plan.warnings(), err);
    return plan;
  }

  /** Reads a plan that also tells who the agents are, and prints warnings about it. */
  PlanFile readPlan(Path file, Graph map, PrintWriter err) throws InputException {
    PlanFile plan = PlanReader.read(file, map);
    warn(plan.warnings(), err);
    return plan;
  }

  private static void warn(List<String> warnings, PrintWriter err) {
    for (String warning : warnings) {
      err.println("shunt: warning: " + Failures.printable(warning));
    }
    err.flush();
  }

  private OptionalDouble cellSize() {
    if (cellSize != null && (!Double.isFinite(cellSize) || cellSize <= 0)) {
      throw new UsageException("--cell-size must be above 0 metres, not " + cellSize);
    }
    return cellSize == null ? OptionalDouble.empty() : OptionalDouble.of(cellSize);
  }

  /** Returns the instance's files, as given. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns what the instance is called: its agents file's name, without extensions. */
  public String name() {
    String name = "";
    for (Path file : files) {
      String unpacked = withoutSuffix(String.valueOf(file.getFileName()), ".gz");
      if (name.isEmpty() || !unpacked.endsWith(".map")) {
        int dot = unpacked.lastIndexOf('.');
        name = dot > 0 ? unpacked.substring(0, dot) : unpacked;
      }
    }
    return name;
  }

  private static String withoutSuffix(String name, String suffix) {
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }

  /** Returns the value of {@code -k}, if it was given. */
  public OptionalInt agents() {
    return agents == null ? OptionalInt.empty() : OptionalInt.of(agents);
  }

  /** Returns the conflict rule. */
  public ConflictRule conflicts() {
    return conflicts == null ? ConflictRule.SWAP : conflicts;
  }
}
