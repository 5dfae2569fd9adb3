package shunt.bench.study;

import java.util.Set;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;

/** What is run on each instance: two-phase with its defaults, and that with one thing changed. */
enum Setting {
  BASELINE,
  WATCHED,
  BITWISE,
  SEQUENTIAL,
  NO_H3,
  MINIMAL,
  PAIRWISE,
  TRAVERSAL,
  ASP,
  TWO_PHASE_STATS,
  GROW_STATS;

  /** Returns whether this setting is there for its counts by family, and not for its time. */
  boolean attributes() {
    return this == TWO_PHASE_STATS || this == GROW_STATS;
  }

  SolveOptions.Builder options() {
    SolveOptions.Builder twoPhase =
        SolveOptions.builder().strategy(Strategy.TWO_PHASE).improver(false);
    return switch (this) {
      case BASELINE -> twoPhase;
      case WATCHED -> twoPhase.watchBinaries(true);
      case BITWISE -> twoPhase.atMostOne(AtMostOne.BITWISE);
      case SEQUENTIAL -> twoPhase.atMostOne(AtMostOne.SEQUENTIAL);
      case NO_H3 -> twoPhase.redundant(Set.of(Redundancy.H11));
      case MINIMAL -> twoPhase.redundant(Set.of());
      case PAIRWISE -> twoPhase.conflictEncoding(ConflictEncoding.PAIRWISE);
      case TRAVERSAL -> twoPhase.conflictEncoding(ConflictEncoding.TRAVERSAL);
      case ASP -> SolveOptions.builder().strategy(Strategy.ASP).improver(false);
      case TWO_PHASE_STATS -> twoPhase.attribution(true);
      case GROW_STATS -> SolveOptions.builder().improver(false).attribution(true);
    };
  }
}
