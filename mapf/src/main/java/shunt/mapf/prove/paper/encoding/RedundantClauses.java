package shunt.mapf.prove.paper.encoding;

import java.util.Set;
import shunt.mapf.Redundancy;

/** The optional families. They speak of positions alone, and so suit every {@link Motion}. */
final class RedundantClauses {
  private final Positions positions;
  private final Arcs arcs;
  private final Constraints out;

  RedundantClauses(Positions positions, Arcs arcs, Constraints out) {
    this.positions = positions;
    this.arcs = arcs;
    this.out = out;
  }

  void write(Set<Redundancy> chosen) {
    if (chosen.contains(Redundancy.H3)) {
      positionsHavePredecessors();
    }
    if (chosen.contains(Redundancy.H11)) {
      positionsHaveSuccessors();
    }
    if (chosen.contains(Redundancy.C3)) {
      onePositionPerTime();
    }
  }

  /** H3. */
  private void positionsHavePredecessors() {
    out.family("H3");
    positions.forEach(
        1,
        positions.horizon(),
        (a, v, t) -> {
          out.collect(-positions.at(a, v, t));
          for (int arc : arcs.entering(v)) {
            out.collect(positions.at(a, arcs.tail(arc), t - 1));
          }
          out.endAtLeastOne();
        });
  }

  /** H11. */
  private void positionsHaveSuccessors() {
    out.family("H11");
    positions.forEachDeparture(
        (a, u, t) -> {
          out.collect(-positions.at(a, u, t));
          for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
            out.collect(positions.at(a, arcs.head(arc), t + 1));
          }
          out.endAtLeastOne();
        });
  }

  /** C3. */
  private void onePositionPerTime() {
    out.family("C3");
    for (int a = 0; a < positions.agentCount(); a++) {
      for (int t = 0; t <= positions.horizon(); t++) {
        for (int u : positions.feasible(a, t)) {
          out.collect(positions.at(a, u, t));
        }
        out.endExactlyOne();
      }
    }
  }
}
