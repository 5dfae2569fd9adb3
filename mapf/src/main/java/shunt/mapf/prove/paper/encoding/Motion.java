package shunt.mapf.prove.paper.encoding;

import shunt.mapf.model.ConflictRule;

/**
 * The part of a formula that moves agents and keeps them apart. Its clauses must give every true
 * position before the horizon a true step, which makes a position of the next time true. Whatever
 * the encoding, vertex conflicts are filed under C2, swaps under H9 and following under H10.
 */
interface Motion {
  /** Returns the literal that sends an agent along an arc between two of its positions. */
  int step(int agent, int arc, int time);

  /** Returns whether two true positions in a row force the step between them, as H2 does. */
  boolean explainsMoves();

  void writeMoves();

  void forbidSharedVertices();

  void forbidSwaps();

  void forbidFollowing();

  default void write(ConflictRule rule) {
    writeMoves();
    forbidSharedVertices();
    switch (rule) {
      case SWAP -> forbidSwaps();
      case FOLLOW -> forbidFollowing();
    }
  }
}
