package shunt.mapf.model;

/** What an agent does once its path has ended. */
public enum AtGoal {
  /** It holds its goal for ever. */
  STAY,
  /**
   * It holds its goal at its arrival and is gone one step later, so goals may be shared. One that
   * starts on its goal holds it at time 0 only, and costs 0.
   */
  VANISH
}
