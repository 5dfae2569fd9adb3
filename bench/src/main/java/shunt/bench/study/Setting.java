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
  PAIRWISE,
  TRAVERSAL,
  NO_H3,
  NO_H11,
  MINIMAL,
  BITWISE,
  SEQUENTIAL,
  WATCHED,
  ASP,
  TWO_PHASE_STATS,
  GROW_STATS;

  SolveOptions options() {
    SolveOptions.Builder twoPhase =
        SolveOptions.builder().strategy(Strategy.TWO_PHASE).improver(false);
    SolveOptions.Builder changed =
        switch (this) {
          case BASELINE -> twoPhase;
          case PAIRWISE -> twoPhase.conflictEncoding(ConflictEncoding.PAIRWISE);
          case TRAVERSAL -> twoPhase.conflictEncoding(ConflictEncoding.TRAVERSAL);
          case NO_H3 -> twoPhase.redundant(Set.of(Redundancy.H11));
          case NO_H11 -> twoPhase.redundant(Set.of(Redundancy.H3));
          case MINIMAL -> twoPhase.redundant(Set.of());
          case BITWISE -> twoPhase.atMostOne(AtMostOne.BITWISE);
          case SEQUENTIAL -> twoPhase.atMostOne(AtMostOne.SEQUENTIAL);
          case WATCHED -> twoPhase.watchBinaries(true);
          case ASP -> twoPhase.strategy(Strategy.ASP);
          case TWO_PHASE_STATS -> twoPhase.attribution(true);
          case GROW_STATS -> twoPhase.strategy(Strategy.GROW).attribution(true);
        };
    return changed.build();
  }
}
