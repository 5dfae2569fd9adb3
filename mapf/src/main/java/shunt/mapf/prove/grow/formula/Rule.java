package shunt.mapf.prove.grow.formula;

import shunt.mapf.model.ConflictRule;

/** The ways in which the theory implies a literal, each with its family in the statistics. */
final class Rule {
  /** Another agent holds the node. */
  static final int TAKEN = 0;

  /** The only way on or back would swap places with another agent. */
  static final int SWAP = 1;

  static final int NO_PREDECESSOR = 2;
  static final int NO_SUCCESSOR = 3;

  /** An agent is on exactly one node at a time. */
  static final int ONE_PLACE = 4;

  /** The node lies beyond the agent's delay. */
  static final int TOO_LATE = 5;

  static final int BARRIER = 6;

  /** Two agents cannot both get through. */
  static final int PAIR = 7;

  private Rule() {}

  static String[] families(ConflictRule rule) {
    return rule == ConflictRule.SWAP
        ? new String[] {"C2", "H9", "H3", "H11", "C3", "H6", "rectangle", "pair"}
        : new String[] {"H10", "H10", "H3", "H11", "C3", "H6", "rectangle", "pair"};
  }
}
