package shunt.mapf.viewer;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import shunt.mapf.Objective;
import shunt.mapf.file.PlanFile;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;
import shunt.mapf.viewer.page.Backdrop;
import shunt.mapf.viewer.page.Html;
import shunt.mapf.viewer.page.PageData;
import shunt.mapf.viewer.page.PageData.Bound;

/**
 * One self-contained HTML page that plays a plan and works offline. The plan need not be valid: the
 * page marks its faults. Pages are immutable.
 *
 * <pre>{@code
 * PlanPage.of(instance, plan, ConflictRule.SWAP).withTitle("Depot").write(writer);
 * }</pre>
 */
public final class PlanPage {
  private final PageData data;
  private final String title;
  private final Bound bound;

  private PlanPage(PageData data, String title, Bound bound) {
    this.data = data;
    this.title = title;
    this.bound = bound;
  }

  /** Returns the page of a plan, which is judged by {@code rule}. */
  public static PlanPage of(Instance instance, Plan plan, ConflictRule rule) {
    return of(instance, plan, rule, AtGoal.STAY);
  }

  /** As {@link #of(Instance, Plan, ConflictRule)}, for agents that may vanish. */
  public static PlanPage of(Instance instance, Plan plan, ConflictRule rule, AtGoal atGoal) {
    List<Violation> faults = PlanValidator.check(instance, plan, rule, atGoal);
    return new PlanPage(
        new PageData(instance, plan, rule, atGoal, faults, List.of()), "Plan", Bound.NONE);
  }

  /**
   * Returns the page of a plan that was read for {@code instance}. A lower bound in the file is
   * shown as stated, not as proven.
   */
  public static PlanPage of(Instance instance, PlanFile file, ConflictRule rule) {
    return of(instance, file, rule, AtGoal.STAY);
  }

  /** As {@link #of(Instance, PlanFile, ConflictRule)}, for agents that may vanish. */
  public static PlanPage of(Instance instance, PlanFile file, ConflictRule rule, AtGoal atGoal) {
    PageData data =
        new PageData(instance, file.plan(), rule, atGoal, file.violations(rule, atGoal), List.of());
    return new PlanPage(data, "Plan", new Bound(file.objective(), 0, file.lowerBound()));
  }

  /** Returns this page under another heading, which may be any text. */
  public PlanPage withTitle(String title) {
    return new PlanPage(data, Objects.requireNonNull(title, "title"), bound);
  }

  /**
   * Returns this page with a proven lower bound on an objective. The page shows the better of this
   * and what the agents' shortest paths give, and calls a valid plan that meets it optimal.
   */
  public PlanPage withLowerBound(Objective objective, long lowerBound) {
    Objects.requireNonNull(objective, "objective");
    return new PlanPage(data, title, new Bound(objective, lowerBound, OptionalLong.empty()));
  }

  /**
   * Returns this page with cores, by which it says whom a late agent must give way to. They must
   * hold for the page's instance and rules, as those of a result or a certificate do; it takes them
   * on trust.
   *
   * @throws IllegalArgumentException if one names an agent that the instance lacks
   */
  public PlanPage withCores(List<DelayCore> cores) {
    for (DelayCore core : cores) {
      for (DelayCore.Member member : core.members()) {
        if (member.agent() >= data.instance().agents().size()) {
          throw new IllegalArgumentException(
              "a core names agent " + member.agent() + ", which the instance lacks");
        }
      }
    }
    PageData explained =
        new PageData(
            data.instance(),
            data.plan(),
            data.rule(),
            data.atGoal(),
            data.violations(),
            List.copyOf(cores));
    return new PlanPage(explained, title, bound);
  }

  /** Returns the faults that the page marks; none if the plan is valid. */
  public List<Violation> faults() {
    return data.violations();
  }

  /** Writes the page, which is all ASCII, and leaves {@code out} open. */
  public void write(Writer out) throws IOException {
    Html.write(Backdrop.of(data.instance()), data, title, bound, out);
  }
}
