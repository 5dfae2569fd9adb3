package shunt.mapf.cli.mapf;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.SolveOptions;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Words;
import shunt.maxsat.BoundEncoding;

/** The mixin for the options that shape the paper's formula. Each is null unless it was given. */
final class EncodingOptions {
  @Option(
      names = "--conflict-encoding",
      paramLabel = "NAME",
      description = "shift (default), pairwise, or on grids traversal.")
  @Nullable ConflictEncoding conflictEncoding;

  @Option(
      names = "--amo",
      paramLabel = "NAME",
      description =
          "At-most-one constraints: native (default; in an export, bitwise), pairwise,"
              + " sequential, bitwise, ladder, totalizer or network.")
  @Nullable AtMostOne atMostOne;

  @Option(
      names = "--redundant",
      paramLabel = "LIST",
      description = "The optional clauses: any of h3, h11 and c3, or none (default: h3,h11).")
  @Nullable String redundant;

  @Option(
      names = "--bound-encoding",
      paramLabel = "NAME",
      description =
          "The limit on the cost in lsu, stepwise or an export: totalizer (default),"
              + " modulo-totalizer or network.")
  @Nullable BoundEncoding boundEncoding;

  void applyTo(SolveOptions.Builder builder) {
    if (conflictEncoding != null) {
      builder.conflictEncoding(conflictEncoding);
    }
    if (atMostOne != null) {
      builder.atMostOne(atMostOne);
    }
    if (redundant != null) {
      builder.redundant(families(redundant));
    }
    if (boundEncoding != null) {
      builder.boundEncoding(boundEncoding);
    }
  }

  private static Set<Redundancy> families(String list) {
    Set<Redundancy> families = EnumSet.noneOf(Redundancy.class);
    if (list.equalsIgnoreCase("none")) {
      return families;
    }
    for (String word : list.split(",", -1)) {
      try {
        families.add(Words.parse(Redundancy.values(), word.strip()));
      } catch (IllegalArgumentException unknown) {
        throw new UsageException(
            "--redundant takes any of h3, h11 and c3 with commas, or none; not '" + list + "'");
      }
    }
    return families;
  }
}
