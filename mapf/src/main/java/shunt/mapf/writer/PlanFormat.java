package shunt.mapf.writer;

import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/** The formats of plan files. */
public enum PlanFormat {
  /** Shunt's own, with the costs and the bound. */
  JSON,
  /** {@code Agent 0: (row,col)->(row,col)->}, as CBSH2-RTC and EECBS write. Grids only. */
  PATHS,
  /** {@code 0:(x,y),(x,y),} for each time step, as LaCAM writes. Grids only. */
  STEPS,
  /** The schedule of libMultiRobotPlanning. */
  YAML,
  /** The CSV of the MAPF Tracker. Grids only. */
  TRACKER,
  /** The plan's schedule as JSON, for robots that may run late. */
  SCHEDULE;

  /** Returns whether this format can hold plans on a graph. */
  public boolean holds(Graph graph) {
    return graph instanceof Grid || (this != PATHS && this != STEPS && this != TRACKER);
  }

  /** Returns whether this format can say what agents do at their goals. */
  public boolean holds(AtGoal atGoal) {
    // One lists every agent at every time, and the other's site has agents stay.
    return atGoal == AtGoal.STAY || (this != STEPS && this != TRACKER);
  }
}
