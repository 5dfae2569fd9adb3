package shunt.bench.strength;

/** A ratio of {@link Counts} that is reported, as a mean over the instances. */
enum Measure {
  FOUND("share of all implied literals"),
  FOUND_BETWEEN_AGENTS("share of the literals that collisions imply"),
  STEPS_AHEAD("time steps before a dead end"),
  STEPS_AHEAD_BY_SEARCH("time steps before a dead end, at best"),
  REFUTED("share of wrong decisions that fail at once"),
  LENGTH("literals in a learnt clause"),
  LBD("decision levels in a learnt clause");

  final String caption;

  Measure(String caption) {
    this.caption = caption;
  }

  /** Returns the ratio, which is not a number if the instance gave no occasion for it. */
  double of(Counts counts) {
    return switch (this) {
      case FOUND -> (double) counts.found / counts.implied;
      case FOUND_BETWEEN_AGENTS ->
          (double) (counts.found - counts.trivial) / (counts.implied - counts.trivial);
      case STEPS_AHEAD -> (double) counts.stepsAhead / counts.deadEnds;
      case STEPS_AHEAD_BY_SEARCH -> (double) counts.stepsAheadBySearch / counts.deadEnds;
      case REFUTED -> (double) counts.clauses / counts.wrongDecisions;
      case LENGTH -> (double) counts.clauseLiterals / counts.clauses;
      case LBD -> (double) counts.clauseLevels / counts.clauses;
    };
  }
}
