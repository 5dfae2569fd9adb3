package shunt.mapf;

/** How optimality is proven. */
public enum Strategy {
  /** One formula that starts at the shortest paths and grows where cores point. The fastest. */
  GROW,
  /** The paper's method: the least makespan first, then a horizon that holds every cheaper plan. */
  TWO_PHASE,
  /** MDD-SAT's loop: a new formula and one SAT call for each total delay, from 0 up. */
  STEPWISE,
  /** The paper's two phases as answer set programs, solved by the program clingo. */
  ASP
}
