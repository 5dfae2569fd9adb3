package shunt.mapf.certificate.content;

import java.util.List;

/**
 * One step of an argument that some agents' delays total at least a goal. The argument supposes a
 * plan in which they do not, and narrows a range for each agent's delay until nothing is left.
 * Cores are named by their position in the certificate.
 */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared, and there may be millions.
public sealed interface Step {
  /** Each of these cores in turn has at most one agent left that can exceed its delay. */
  record Force(int[] cores) implements Step {}

  /** Prices on cores, in which {@code unit} is a delay of one. */
  record Prices(int unit, int[] cores, int[] prices) implements Step {}

  /** The proof rules out that the agent keeps within the delay, so from here on it exceeds it. */
  record Split(int agent, int delay, List<Step> proof) implements Step {}

  /** The proof shows that these agents total at least {@code total}; the goal falls by as much. */
  record Part(int[] agents, long total, List<Step> proof) implements Step {}

  /** Prices on cores, and on being somewhere at some time, that reach the goal by themselves. */
  record Tolls(Prices onCores, List<Toll> cells, List<Toll> crossings) implements Step {}

  /** The price of an edge, in either direction, or of a vertex, which is then given twice. */
  record Toll(int vertex, int other, int time, int price) {}

  /** A search of all the agents' joint moves finds no plan below the goal. */
  record Search() implements Step {}
}
