package shunt.mapf.prove.paper.encoding;

/** Ties positions to steps that, like a shift or a direction, do not say where the agent is. */
final class EffectClauses {
  /** Visits an arc out of a position; {@code there} may be {@link Positions#ABSENT}. */
  @FunctionalInterface
  private interface StepVisitor {
    void visit(int here, int step, int there);
  }

  private final Positions positions;
  private final Arcs arcs;
  private final Motion motion;
  private final Constraints out;

  EffectClauses(Positions positions, Arcs arcs, Motion motion, Constraints out) {
    this.positions = positions;
    this.arcs = arcs;
    this.motion = motion;
    this.out = out;
  }

  void write() {
    stepsCarryAgents();
    movesNeedSteps();
    noStepLeavesTheFeasible();
  }

  /** H1. */
  private void stepsCarryAgents() {
    out.family("H1");
    forEachStep(true, (here, step, there) -> out.add(-here, -step, there));
  }

  /** H2. */
  private void movesNeedSteps() {
    out.family("H2");
    forEachStep(true, (here, step, there) -> out.add(-here, -there, step));
  }

  /** H4. */
  private void noStepLeavesTheFeasible() {
    out.family("H4");
    forEachStep(false, (here, step, there) -> out.add(-here, -step));
  }

  private void forEachStep(boolean feasible, StepVisitor visitor) {
    positions.forEachDeparture(
        (a, u, t) -> {
          int here = positions.at(a, u, t);
          for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
            int there = positions.at(a, arcs.head(arc), t + 1);
            if ((there != Positions.ABSENT) == feasible) {
              visitor.visit(here, motion.step(a, arc, t), there);
            }
          }
        });
  }
}
