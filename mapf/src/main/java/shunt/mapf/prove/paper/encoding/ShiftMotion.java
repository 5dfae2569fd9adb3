package shunt.mapf.prove.paper.encoding;

/** The paper's motion: {@code shift(u,v,t)} sends whoever is on u to v. */
final class ShiftMotion implements Motion {
  private final Positions positions;
  private final Arcs arcs;
  private final Constraints out;
  private final EdgeVariables shifts;

  ShiftMotion(Positions positions, Arcs arcs, Constraints out) {
    this.positions = positions;
    this.arcs = arcs;
    this.out = out;
    shifts = new EdgeVariables(arcs, positions.horizon(), out);
  }

  @Override
  public int step(int agent, int arc, int time) {
    return shifts.of(arc, time);
  }

  @Override
  public boolean explainsMoves() {
    return true;
  }

  @Override
  public void writeMoves() {
    oneShiftPerVertex();
    new EffectClauses(positions, arcs, this, out).write();
  }

  /** C1. */
  private void oneShiftPerVertex() {
    out.family("C1");
    for (int t = 0; t < positions.horizon(); t++) {
      for (int u = 0; u < arcs.vertexCount(); u++) {
        for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
          out.collect(shifts.of(arc, t));
        }
        out.endExactlyOne();
      }
    }
  }

  /** C2. */
  @Override
  public void forbidSharedVertices() {
    out.family("C2");
    for (int t = 0; t <= positions.horizon(); t++) {
      for (int u = 0; u < arcs.vertexCount(); u++) {
        for (int a = 0; a < positions.agentCount(); a++) {
          out.collect(positions.at(a, u, t));
        }
        out.endAtMostOne();
        out.account(positions.agentCount());
      }
    }
  }

  /** H9. */
  @Override
  public void forbidSwaps() {
    shifts.forbidOpposites();
  }

  /** H10: a vertex that is entered keeps its occupant, so C2 rules out that it had one. */
  @Override
  public void forbidFollowing() {
    out.family("H10");
    for (int t = 0; t < positions.horizon(); t++) {
      for (int arc = 0; arc < arcs.count(); arc++) {
        if (!arcs.isLoop(arc)) {
          out.add(-shifts.of(arc, t), shifts.of(arcs.first(arcs.head(arc)), t));
        }
      }
    }
  }
}
