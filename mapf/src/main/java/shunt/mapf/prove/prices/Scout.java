package shunt.mapf.prove.prices;

/** Finds routes for the agents at the posted prices. */
interface Scout {
  /** A width that overlooks no route. */
  int EXACT = Integer.MAX_VALUE;

  /** Returns a route of least length for an agent that has none yet. */
  Route firstRoute(int agent);

  /**
   * Gives an agent a route that is cheaper than all it has, if it finds one, and returns the least
   * bill that it knows. After an {@link #EXACT} search no walk has a lower one.
   *
   * @param width how many vertices the search may keep at each time
   */
  long reroute(int agent, int width);

  /** Returns the least bill among the routes that the agent rerouted last had before. */
  long knownBill();
}
