package shunt.sat.simplify;

/** A way to improve the formula. It starts and ends on level 0, with everything propagated. */
interface Technique {
  void run(Effort effort);

  /** Returns the ticks below which a run is not worth starting. */
  default long leastEffort() {
    return 0;
  }
}
