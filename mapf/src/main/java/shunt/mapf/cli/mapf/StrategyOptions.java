package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.maxsat.Algorithm;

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
      description = "For grow: oll or msu3 alone (default: oll, then hitting sets).")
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
