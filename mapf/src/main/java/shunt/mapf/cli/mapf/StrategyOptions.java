package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.io.Words;
import shunt.maxsat.Algorithm;
import shunt.maxsat.BoundEncoding;

/** The mixin for the options that choose how optimality is proven. */
public final class StrategyOptions {
  private enum Switch {
    ON,
    OFF
  }

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "grow (default), two-phase, stepwise or asp.")
  private @Nullable Strategy strategy;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "For grow: oll, msu3 or lsu alone (default: cores found in small groups).")
  private @Nullable Algorithm algorithm;

  @Option(
      names = "--phase1",
      paramLabel = "NAME",
      description = "For two-phase: msu3 (default), lsu or oll.")
  private @Nullable Algorithm phase1;

  @Option(
      names = "--phase2",
      paramLabel = "NAME",
      description = "For two-phase: lsu (default), msu3 or oll.")
  private @Nullable Algorithm phase2;

  @Mixin private final EncodingOptions encoding = new EncodingOptions();

  @Option(
      names = "--clingo",
      paramLabel = "FILE",
      description = "For asp: the clingo program; by default the one on the PATH.")
  private @Nullable Path clingo;

  @Option(
      names = "--improver",
      paramLabel = "on|off",
      description = "off leaves the prover alone, with no other job beside it (default: on).")
  private Switch improver = Switch.ON;

  @Option(
      names = "--stats",
      description = "Count and show the engine's work for each family of constraints.")
  private boolean stats;

  @Option(
      names = "--watch-binaries",
      description = "Send binary clauses through the general watch lists, to measure the loss.")
  private boolean watchBinaries;

  /** Creates the options, none of them given. */
  public StrategyOptions() {}

  /** Takes a flag for {@link PlainSolveArguments}, and returns whether it is one of these. */
  boolean setFlag(String name) {
    switch (name) {
      case "--stats" -> stats = true;
      case "--watch-binaries" -> watchBinaries = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Takes an option for {@link PlainSolveArguments}, and returns whether it is one of these. */
  boolean set(String name, String value) {
    switch (name) {
      case "--strategy" -> strategy = Words.parse(Strategy.values(), value);
      case "--algorithm" -> algorithm = Words.parse(Algorithm.values(), value);
      case "--phase1" -> phase1 = Words.parse(Algorithm.values(), value);
      case "--phase2" -> phase2 = Words.parse(Algorithm.values(), value);
      case "--improver" -> improver = Words.parse(Switch.values(), value);
      case "--clingo" -> clingo = Path.of(value);
      case "--conflict-encoding" ->
          encoding.conflictEncoding = Words.parse(ConflictEncoding.values(), value);
      case "--amo" -> encoding.atMostOne = Words.parse(AtMostOne.values(), value);
      case "--redundant" -> encoding.redundant = value;
      case "--bound-encoding" ->
          encoding.boundEncoding = Words.parse(BoundEncoding.values(), value);
      default -> {
        return false;
      }
    }
    return true;
  }

  /**
   * Sets the options that were given and no others, so that the builder can refuse those that the
   * strategy cannot honour.
   */
  public void applyTo(SolveOptions.Builder builder) {
    if (strategy != null) {
      builder.strategy(strategy);
    }
    if (algorithm != null) {
      builder.algorithm(algorithm);
    }
    if (phase1 != null) {
      builder.phase1(phase1);
    }
    if (phase2 != null) {
      builder.phase2(phase2);
    }
    encoding.applyTo(builder);
    builder.improver(improver == Switch.ON);
    builder.attribution(stats).watchBinaries(watchBinaries);
    if (clingo != null) {
      builder.clingo(clingo);
    }
  }
}
