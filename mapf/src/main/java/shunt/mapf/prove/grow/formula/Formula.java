package shunt.mapf.prove.grow.formula;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Reservations;
import shunt.sat.DecisionHook;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;
import shunt.sat.extension.TheoryLink;

/**
 * A solver that knows the rules of one problem. Assume {@code -late(agent, delay)} for some agents:
 * a model is paths for those alone, and a refutation holds whatever the other agents do.
 */
public final class Formula {

  public final SatSolver solver = new SatSolver();

  private final Task task;
  private final Variables variables;
  private final PathTheory theory;
  private final PathRepair repair;
  private final @Nullable Rectangles rectangles;
  private final Map<String, Integer> counted = new HashMap<>();

  /** Its work counts as the task's. */
  public Formula(Task task, long seed, Thresholds thresholds) {
    this.task = task;
    Problem problem = task.problem();
    task.supervise(solver);
    TheoryLink link = new TheoryLink(solver);
    variables = new Variables(problem, solver, link);
    theory = new PathTheory(problem, link, variables, thresholds.pairShare());
    link.attach(theory, Rule.families(problem.rule()));
    rectangles =
        problem.topology().graph() instanceof Grid grid
            ? new Rectangles(
                problem.topology(), grid, solver, variables, thresholds.leastRectangle())
            : null;
    repair = new PathRepair(problem, solver, link, variables, theory.presence, rectangles, seed);
    solver.setDecisionHook(repair);
  }

  /** Returns the variable "the agent exceeds this delay". */
  public int late(int agent, int delay) {
    return variables.late(agent, delay);
  }

  /** Returns "the agent holds its goal once this delay is up", which asks for no path to it. */
  public int parked(int agent, int delay) {
    return variables.parked(agent, delay);
  }

  /** Returns the agent that a literal of {@link #late} or {@link #parked} speaks of. */
  public int agentOf(int literal) {
    return variables.agents[Math.abs(literal)];
  }

  /** Returns the hook that makes the decisions, for a caller that has some to make before it. */
  public DecisionHook decisions() {
    return repair;
  }

  /** Makes the next models keep clear of these paths where they easily can, or of none. */
  public void avoid(@Nullable Reservations outsiders) {
    repair.finder.outsiders = outsiders;
  }

  /** Makes the next model's path for an agent resemble this one. */
  public void prefer(int agent, int[] path) {
    Witness witness = repair.witness(agent);
    witness.path = path;
    witness.diagram = null;
  }

  /** Asks a question, and gives up after this many conflicts. */
  public Outcome ask(long conflicts, int[] assumptions) {
    repair.changeSubject();
    Outcome outcome = solver.solveWithin(conflicts, assumptions);
    count();
    return outcome;
  }

  /** Adds what the formula has gained to the run's statistics. */
  public void count() {
    count("variables", solver.variableCount());
    count("rectangles", rectangles == null ? 0 : rectangles.written());
    count("pairsRefuted", theory.pairsRefuted());
  }

  private void count(String name, int total) {
    int before = counted.getOrDefault(name, 0);
    if (total > before) {
      counted.put(name, total);
      task.count(name, total - before);
    }
  }

  /** Returns the path, in the model just found, of an agent whose delay is bounded there. */
  public int[] path(int agent) {
    return repair.witness(agent).trimmed(task.problem().goal(agent), task.problem().vanishes());
  }
}
