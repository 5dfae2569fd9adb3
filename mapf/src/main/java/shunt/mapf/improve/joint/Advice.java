package shunt.mapf.improve.joint;

/** What each agent would like to do in the next joint step. */
public interface Advice {
  /** Returns how little an agent wants to be on this vertex next: at least 0, below 2^24. */
  int rank(int agent, int vertex);

  /** Returns whether the ranks already take the other agents into account. */
  boolean isCoordinated();
}
