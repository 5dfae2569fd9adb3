package shunt.mapf.model;

/** What an agent does once its path has ended. */
public enum AtGoal {
  /** It holds its goal for ever. */
  STAY,
  /** It holds its goal at its arrival and is gone one step later, so goals may be shared. */
  VANISH
}
