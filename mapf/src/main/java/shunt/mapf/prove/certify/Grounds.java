package shunt.mapf.prove.certify;

import java.util.ArrayList;
import java.util.List;
import shunt.mapf.Objective;
import shunt.mapf.SolveOptions;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.content.Digest;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/** What the bound of a finished run rests on, component by component. It never changes. */
public final class Grounds {
  private final Instance instance;
  private final SolveOptions options;
  private final List<ComponentGrounds> components = new ArrayList<>();

  /** Takes the evidence of a scoreboard on which every component has a plan. */
  public Grounds(Instance instance, SolveOptions options, Scoreboard board) {
    this.instance = instance;
    this.options = options;
    // Under a deadline, as for the makespan, cores are not true of every plan.
    if (options.objective() == Objective.SUM_OF_COSTS) {
      for (int c = 0; c < board.problems().size(); c++) {
        // A job that is slow to stop must not come between a bound and its evidence.
        synchronized (board) {
          components.add(
              new ComponentGrounds(
                  board.problems().get(c), board.lowerBound(c), board.evidence(c).orElse(null)));
        }
      }
    }
  }

  /** Returns whether each bound above the agents' distances came with evidence. */
  public boolean isArgued() {
    boolean argued = true;
    for (ComponentGrounds component : components) {
      argued &= component.isArgued();
    }
    return argued;
  }

  public SolveOptions options() {
    return options;
  }

  public Instance instance() {
    return instance;
  }

  /** Returns the cores among the evidence, in the instance's numbers. */
  public List<DelayCore> cores() {
    List<DelayCore> cores = new ArrayList<>();
    for (ComponentGrounds component : components) {
      cores.addAll(component.cores());
    }
    return List.copyOf(cores);
  }

  /** Writes down the argument for a bound that the run reported. It must be {@link #isArgued}. */
  public Contents certify(Plan plan, long lowerBound) {
    List<DelayCore> cores = new ArrayList<>();
    List<Step> proof = new ArrayList<>();
    for (ComponentGrounds component : components) {
      component.argue(cores, proof);
    }
    return new Contents(
        Digest.of(instance),
        options.conflicts(),
        options.atGoal(),
        lowerBound,
        plan,
        List.copyOf(cores),
        proof);
  }
}
