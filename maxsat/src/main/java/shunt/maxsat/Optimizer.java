package shunt.maxsat;

/** A MaxSAT algorithm, which moves the bounds of its {@link SearchState} towards each other. */
interface Optimizer {
  /** Asks the SAT solver one question and acts on the answer. */
  void step();
}
