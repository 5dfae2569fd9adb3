package shunt.mapf;

/** How optimality is proven. */
public enum Strategy {
  /** One formula that starts at the shortest paths and grows where cores point. The fastest. */
  GROW,
  /** The paper's method: the least makespan first, then a horizon that holds every cheaper plan. */
  TWO_PHASE
}
