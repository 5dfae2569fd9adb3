package shunt.mapf.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import shunt.mapf.Objective;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;
import shunt.mapf.validator.Violation.Kind;

/** What a plan file holds, valid or not. {@link PlanReader} reads one. */
public final class PlanFile {
  private final PlanDraft draft;
  private final Instance instance;
  private final Plan asWritten;
  private final Plan onGraph;
  private final List<String> warnings;

  PlanFile(PlanDraft draft, List<String> warnings) throws ReadException {
    this.draft = draft;
    this.warnings = warnings;
    asWritten = draft.finish();
    instance = draft.lacksAgents() ? PlannedAgents.of(draft, asWritten) : draft.instance();
    onGraph = fitToInstance(asWritten, instance);
  }

  private static Plan fitToInstance(Plan plan, Instance instance) {
    int[][] paths = new int[instance.agents().size()][];
    boolean changed = paths.length != plan.agentCount();
    for (int agent = 0; agent < paths.length; agent++) {
      int start = instance.agents().get(agent).start();
      int[] path = agent < plan.agentCount() ? plan.path(agent) : new int[] {start};
      for (int time = 0; time < path.length; time++) {
        if (path[time] < 0) {
          path[time] = time == 0 ? start : path[time - 1];
          changed = true;
        }
      }
      paths[agent] = path;
    }
    return changed ? Plan.of(paths) : plan;
  }

  /**
   * Returns one path on the graph for each agent of the instance. Where the file sends an agent on
   * a blocked cell or off the graph, or gives it no path, it stays where it was; so judge the file
   * by {@link #violations}, not by this plan.
   */
  public Plan plan() {
    return onGraph;
  }

  /**
   * Returns whether the file is a schedule. Its {@link #plan} is then the run in which every move
   * takes one step and none begins late, and its {@link #violations} cover all other runs too.
   */
  public boolean isSchedule() {
    return draft.order().isPresent();
  }

  /** Returns the instance that the plan was read for, or that its paths gave. */
  public Instance instance() {
    return instance;
  }

  /** Returns how many paths the file holds, which for a valid plan is the number of agents. */
  public int pathCount() {
    return asWritten.agentCount();
  }

  /** Returns the lower bound on {@link #objective} that the file states. It is not checked. */
  public OptionalLong lowerBound() {
    return draft.lowerBound();
  }

  /** Returns what the plan was to minimise: the sum of costs, unless the file says otherwise. */
  public Objective objective() {
    return draft.objective();
  }

  /**
   * Returns what the plan's agents were to do at their goals: stay, unless the file says otherwise.
   */
  public AtGoal atGoal() {
    return draft.atGoal();
  }

  /** Returns the sum of costs that the file states, which need not be that of its paths. */
  public OptionalLong statedSumOfCosts() {
    return draft.statedSumOfCosts();
  }

  /** Returns what was doubtful in the file, each as {@code file:line: remark}. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns what is wrong with the file's plan, as {@link PlanValidator#check} does. */
  public List<Violation> violations(ConflictRule rule) {
    return violations(rule, AtGoal.STAY);
  }

  /**
   * As {@link #violations(ConflictRule)}, for agents that may vanish. The caller sets the rules,
   * not the file.
   */
  public List<Violation> violations(ConflictRule rule, AtGoal atGoal) {
    List<Violation> violations = new ArrayList<>();
    draft.order().ifPresent(order -> violations.addAll(order.faults(instance, atGoal)));
    // A sound order keeps agents further apart than either rule, and its times are not binding.
    ConflictRule binding = isSchedule() ? ConflictRule.SWAP : rule;
    for (Violation found : PlanValidator.check(instance, asWritten, binding, atGoal)) {
      boolean aboutPlace = found.kind() == Kind.OFF_GRAPH || found.kind() == Kind.WRONG_START;
      violations.add(aboutPlace ? inTermsOfFile(found) : found);
    }
    violations.sort(Comparator.comparingInt(Violation::time));
    return List.copyOf(
        violations.subList(0, Math.min(violations.size(), PlanValidator.MAX_VIOLATIONS)));
  }

  private Violation inTermsOfFile(Violation found) {
    int index = found.agents().get(0);
    int time = found.time();
    Agent agent = instance.agents().get(index);
    int number = asWritten.vertexAt(index, time);
    int vertex = onGraph.vertexAt(index, time);
    String who = "agent " + agent.name();
    if (number == PlanDraft.NO_PATH) {
      return new Violation(Kind.AGENT_COUNT, found.agents(), vertex, time, who + " has no path");
    }
    String message = found.message();
    if (number < 0) {
      String place =
          draft
              .stray(number)
              .map(stray -> stray.label() + ", which is " + stray.whyNotOn(instance.graph()) + ",")
              .orElse("no vertex");
      message = who + " is on " + place + " at time " + time;
    }
    if (time == 0 && swappedIsStart(number, agent)) {
      message += "; with x and y swapped it would be on its start";
    }
    return new Violation(found.kind(), found.agents(), vertex, time, message);
  }

  private boolean swappedIsStart(int number, Agent agent) {
    if (!(instance.graph() instanceof Grid grid)) {
      return false;
    }
    Optional<Place> place =
        number < 0
            ? draft.stray(number)
            : Optional.of(new Place.Cell(grid.x(number), grid.y(number), false));
    return place.isPresent()
        && place.get() instanceof Place.Cell cell
        && cell.swapped().vertexOn(grid) == agent.start();
  }
}
