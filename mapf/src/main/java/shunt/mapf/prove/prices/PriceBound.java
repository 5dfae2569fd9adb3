package shunt.mapf.prove.prices;

import java.util.List;
import shunt.mapf.jobs.Evidence;
import shunt.mapf.prove.cores.Core;

/**
 * Prices that prove a bound on the sum of costs. Agents and vertices have the problem's numbers.
 * Every price is positive, what is not listed is free, and no cell or crossing is listed twice.
 *
 * <p>A <em>walk</em> of an agent is on its start at time 0, waits or follows an edge at each step,
 * and is on its goal at some time T, where it ends; it may have been there before. After T the
 * agent is on its goal for ever or, if agents vanish, nowhere. T has no upper limit, whatever the
 * stage's deadline. The walk's <em>bill</em> is {@code scale} x T, plus the price of each cell and
 * crossing that the agent uses, minus the price of each core that lists the agent with a delay
 * below T - d, where d is its shortest distance.
 *
 * <p>A plan uses each cell and crossing at most once and earns each core's price at least once. So
 * {@code scale} times its cost is at least: the sum of each agent's least bill, minus the prices of
 * all cells and crossings, plus the prices of all cores. The bound is that over {@code scale},
 * rounded up.
 *
 * @param scale the price of one step of time
 */
public record PriceBound(
    int scale, List<Cell> cells, List<Crossing> crossings, List<PricedCore> cores)
    implements Evidence {
  /**
   * Under the swap rule, an agent uses this by being on the vertex at {@code time}. Under the
   * follow rule it does so by being there at {@code time - 1} or at {@code time}, and pays once for
   * both.
   *
   * @param time at least 1
   */
  public record Cell(int vertex, int time, int price) {}

  /**
   * An agent uses this by moving between the two vertices, in either direction, in the step that
   * ends at {@code time}. Only the swap rule has crossings.
   *
   * @param low the smaller of the two vertices
   * @param time at least 1
   */
  public record Crossing(int low, int high, int time, int price) {}

  /** A core, and what each member that exceeds its delay earns. */
  public record PricedCore(Core core, int price) {}

  public PriceBound {
    cells = List.copyOf(cells);
    crossings = List.copyOf(crossings);
    cores = List.copyOf(cores);
  }
}
