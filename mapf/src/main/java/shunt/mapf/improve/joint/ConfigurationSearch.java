package shunt.mapf.improve.joint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.improve.joint.Configuration.Constraint;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * A complete depth-first search over joint configurations, after LaCAM (Okumura, AAAI 2023). Each
 * visit makes one successor by {@link StepPlanner}, under ever more fixed moves.
 */
public final class ConfigurationSearch {
  /** How one attempt ended. */
  public sealed interface Ending {}

  public record Found(Plan plan) implements Ending {}

  /** Every reachable configuration was seen, and none is the goal. */
  public record Exhausted(int configurations) implements Ending {}

  public record GaveUp() implements Ending {}

  /** Roughly the most memory that one attempt may take. */
  private static final long MOST_BYTES = 300L << 20;

  /** The length of the one attempt that {@link #finish} makes. */
  private static final int FINISHING_LENGTH = 8;

  private final Problem problem;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final StepPlanner planner;

  public ConfigurationSearch(Problem problem, SplittableRandom random, LongConsumer work) {
    this.problem = problem;
    this.random = random;
    this.work = work;
    planner = new StepPlanner(problem, new Nearest(problem), random);
  }

  /** Each agent heads for its goal as if it were alone. */
  private record Nearest(Problem problem) implements Advice {
    @Override
    public int rank(int agent, int vertex) {
      return problem.toGoal(agent).of(vertex);
    }

    @Override
    public boolean isCoordinated() {
      return false;
    }
  }

  /**
   * Searches from the starts, with fresh random choices.
   *
   * @param length the visits allowed, in units of what an easy instance of this size would need
   */
  public Ending attempt(long length) {
    return search(Configuration.atStarts(problem), length);
  }

  /** Looks for a plan that begins with the steps that led to a configuration. */
  public Optional<Plan> finish(Configuration from) {
    return search(from, FINISHING_LENGTH) instanceof Found found
        ? Optional.of(found.plan())
        : Optional.empty();
  }

  private Ending search(Configuration root, long length) {
    long least = 1000 + 4L * problem.shortestMakespan();
    long most = Math.max(least, MOST_BYTES / (8L * problem.agentCount() + 300));
    long visits = Math.min(most, least * Math.min(most, length));
    Map<Configuration, Configuration> seen = new HashMap<>(Map.of(root, root));
    Deque<Configuration> open = new ArrayDeque<>(List.of(root));
    for (long visit = 0; visit < visits && !open.isEmpty(); visit++) {
      work.accept(StepPlanner.WORK_PER_AGENT * (problem.agentCount() + 4L));
      Configuration node = open.getFirst();
      if (node.isGoal()) {
        return new Found(planTo(node));
      }
      Constraint constraint = node.untried.poll();
      if (constraint == null) {
        open.pop();
      } else if (impose(node, constraint)) {
        refine(node, constraint);
        if (planner.complete(node.order())) {
          Configuration child = node.then(planner.result());
          Configuration known = seen.putIfAbsent(child, child);
          open.push(known == null ? child : known);
        }
      }
    }
    return open.isEmpty() ? new Exhausted(seen.size()) : new GaveUp();
  }

  /** Fixed moves that conflict among themselves also do so in every refinement. */
  private boolean impose(Configuration node, Constraint constraint) {
    planner.begin(node.vertices());
    for (Constraint c = constraint; c != null && c.depth() > 0; c = c.parent()) {
      if (!planner.claim(node.order()[c.depth() - 1], c.vertex())) {
        return false;
      }
    }
    return true;
  }

  private void refine(Configuration node, Constraint constraint) {
    if (constraint.depth() == node.present()) {
      return;
    }
    Topology topology = problem.topology();
    int agent = node.order()[constraint.depth()];
    int vertex = node.vertices()[agent];
    int options = topology.outDegree(vertex) + 1;
    int rotation = random.nextInt(options);
    for (int i = 0; i < options; i++) {
      int option = (i + rotation) % options;
      int target = option == 0 ? vertex : topology.head(topology.firstOut(vertex) + option - 1);
      if (problem.toGoal(agent).of(target) != Distances.UNREACHABLE) {
        node.untried.add(new Constraint(constraint, constraint.depth() + 1, target));
      }
    }
  }

  private Plan planTo(Configuration goal) {
    List<int[]> steps = new ArrayList<>();
    for (Configuration node = goal; node != null; node = node.parent) {
      steps.add(node.vertices());
    }
    Collections.reverse(steps);

    return Timing.of(problem, steps);
  }
}
