package shunt.mapf.format.tracker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;

/** The paths of one submission, read against the instance that they are said to solve. */
final class Solution {
  private final Submission submission;
  private final Path file;
  private final Instance instance;
  private final Grid grid;
  private final List<Moves> paths = new ArrayList<>();

  Solution(Submission submission, PlanDraft draft) throws ReadException {
    this.submission = submission;
    file = draft.file();
    instance = draft.instance();
    grid = draft.requireGrid("tracker");
    List<String> lines = submission.paths(instance.agents().size());
    long stated = submission.statedAgents().orElse(lines.size());
    if (stated != lines.size()) {
      throw error("the row says " + stated + " agents, but has " + lines.size() + " paths");
    }
    for (String line : lines) {
      paths.add(Moves.parse(line, file, submission.lineOfPath(paths.size())));
    }
  }

  /** Returns whether all agents end on their goals, with up and down taken either way. */
  boolean reachesGoals() {
    return missedGoals(Moves.D_GROWS_Y) == 0 || missedGoals(Moves.U_GROWS_Y) == 0;
  }

  void copyTo(PlanDraft draft, Warnings warnings) throws ReadException {
    int dy = submission.get("flip_up_down").isEmpty() ? likelierDirection() : statedDirection();
    if (missedGoals(dy) > 0 && missedGoals(-dy) == 0) {
      warnings.add(
          file,
          submission.line(),
          "with flip_up_down "
              + (dy == Moves.D_GROWS_Y ? "FALSE" : "TRUE")
              + " the agents would reach their goals; the tracker takes d for growing y only if it is TRUE");
    }
    walk(draft, dy);
    submission.number("lower_cost").ifPresent(draft::stateLowerBound);
    submission.number("solution_cost").ifPresent(draft::stateSumOfCosts);
  }

  private int statedDirection() throws ReadException {
    String flip = submission.get("flip_up_down");
    return switch (flip.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "1.0" -> Moves.D_GROWS_Y;
      case "false", "no", "0", "0.0" -> Moves.U_GROWS_Y;
      default -> throw error("flip_up_down must be TRUE or FALSE, not " + Fields.quote(flip));
    };
  }

  // Files without the column come both ways: the tracker's code and its manual disagree.
  private int likelierDirection() throws ReadException {
    int missedByD = missedGoals(Moves.D_GROWS_Y);
    int missedByU = missedGoals(Moves.U_GROWS_Y);
    if (missedByD > 0 || missedByU > 0) {
      return missedByU < missedByD ? Moves.U_GROWS_Y : Moves.D_GROWS_Y;
    }
    // Every agent ends in the row where it began, so only walls and collisions can tell.
    return brokenRules(Moves.U_GROWS_Y) < brokenRules(Moves.D_GROWS_Y)
        ? Moves.U_GROWS_Y
        : Moves.D_GROWS_Y;
  }

  private int missedGoals(int dy) {
    int missed = 0;
    for (int agent = 0; agent < Math.min(paths.size(), instance.agents().size()); agent++) {
      missed += paths.get(agent).reachGoal(grid, instance.agents().get(agent), dy) ? 0 : 1;
    }
    return missed;
  }

  private int brokenRules(int dy) throws ReadException {
    PlanDraft trial = new PlanDraft(file, instance);
    walk(trial, dy);
    Plan plan = trial.finish();
    int broken = 0;
    for (ConflictRule rule : ConflictRule.values()) {
      broken += PlanValidator.check(instance, plan, rule).isEmpty() ? 0 : 1;
    }
    return broken;
  }

  private void walk(PlanDraft draft, int dy) throws ReadException {
    for (int agent = 0; agent < paths.size(); agent++) {
      PlanDraft.Steps path = draft.path(agent, submission.line());
      if (agent < instance.agents().size()) {
        paths.get(agent).walk(grid, instance.agents().get(agent), dy, path);
      }
    }
  }

  private ReadException error(String problem) {
    return new ReadException(file, submission.line(), problem);
  }
}
