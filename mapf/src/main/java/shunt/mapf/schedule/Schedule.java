package shunt.mapf.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/**
 * A plan without its clock: each agent's moves, and for each move those of others that must end
 * before it begins. Agents that keep to it neither collide nor deadlock, however late any runs.
 *
 * <p>A moving agent is taken to fill both the vertex it leaves and the one it enters. So a move
 * waits until the vertex's previous visitor in the plan has completed its move away. An agent that
 * vanishes must be gone when its last move counts as ended, or from the outset if it has none.
 */
public final class Schedule {
  /**
   * Names a move. Waits are no moves.
   *
   * @param agent the agent's position in the instance, from 0
   * @param index the move's position among that agent's moves, from 0
   */
  public record Move(int agent, int index) {}

  private final int[][] targets;
  private final @Nullable Move[][] awaited;

  Schedule(int[][] targets, @Nullable Move[][] awaited) {
    this.targets = targets;
    this.awaited = awaited;
  }

  /**
   * Returns the schedule of a plan. Every plan that keeps the follow rule has one.
   *
   * @throws IllegalArgumentException if the plan is no solution under the swap rule, or has a
   *     rotation: a ring of agents who each enter the next one's vertex in the same step
   */
  public static Schedule of(Instance instance, Plan plan, AtGoal atGoal) {
    List<Violation> faults = PlanValidator.check(instance, plan, ConflictRule.SWAP, atGoal);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          "an invalid plan has no schedule: " + faults.get(0).message());
    }
    return new Handovers(instance, plan).schedule();
  }

  /** Returns how many moves an agent makes. */
  public int moveCount(int agent) {
    return targets[agent].length;
  }

  /** Returns the vertex that an agent's move leads to. */
  public int target(int agent, int index) {
    return targets[agent][index];
  }

  /**
   * Returns the moves of others that must end before this one begins, as must the agent's own
   * earlier ones.
   */
  public List<Move> after(int agent, int index) {
    Move move = awaited[agent][index];
    return move == null ? List.of() : List.of(move);
  }
}
