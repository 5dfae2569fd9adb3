package shunt.mapf.improve;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.improve.Configuration.Constraint;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * A complete depth-first search over joint configurations, after LaCAM (Okumura, AAAI 2023). Each
 * visit makes one successor by {@link StepPlanner}, under ever more fixed moves.
 */
final class ConfigurationSearch {
  /** How one attempt ended. */
  sealed interface Ending {}

  record Found(Plan plan) implements Ending {}

  /** Every reachable configuration was seen, and none is the goal. */
  record Exhausted(int configurations) implements Ending {}

  record GaveUp() implements Ending {}

  private static final int WORK_PER_AGENT = 12;

  private final Problem problem;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final StepPlanner planner;

  ConfigurationSearch(Problem problem, SplittableRandom random, LongConsumer work) {
    this.problem = problem;
    this.random = random;
    this.work = work;
    planner = new StepPlanner(problem, random);
  }

  /** Searches from the starts, with fresh random choices, for at most this many visits. */
  Ending attempt(long visits) {
    int[] starts = new int[problem.agentCount()];
    int[] farthestFirst = new int[starts.length];
    for (int agent = 0; agent < starts.length; agent++) {
      starts[agent] = problem.start(agent);
      farthestFirst[agent] = agent;
    }
    IntArrays.mergeSort(farthestFirst, (a, b) -> problem.shortest(b) - problem.shortest(a));
    Configuration root = new Configuration(problem, starts, null, farthestFirst, farthestFirst);
    Map<Configuration, Configuration> seen = new HashMap<>(Map.of(root, root));
    Deque<Configuration> open = new ArrayDeque<>(List.of(root));
    for (long visit = 0; visit < visits && !open.isEmpty(); visit++) {
      work.accept(WORK_PER_AGENT * (starts.length + 4L));
      Configuration node = open.getFirst();
      if (node.isGoal()) {
        return new Found(planTo(node));
      }
      Constraint constraint = node.untried.poll();
      if (constraint == null) {
        open.pop();
      } else if (impose(node, constraint)) {
        refine(node, constraint);
        if (planner.complete(node.order)) {
          Configuration child =
              new Configuration(problem, planner.result(), node, node.order, farthestFirst);
          Configuration known = seen.putIfAbsent(child, child);
          open.push(known == null ? child : known);
        }
      }
    }
    return open.isEmpty() ? new Exhausted(seen.size()) : new GaveUp();
  }

  /** Fixed moves that conflict among themselves also do so in every refinement. */
  private boolean impose(Configuration node, Constraint constraint) {
    planner.begin(node.vertices);
    for (Constraint c = constraint; c != null && c.depth() > 0; c = c.parent()) {
      if (!planner.claim(node.order[c.depth() - 1], c.vertex())) {
        return false;
      }
    }
    return true;
  }

  private void refine(Configuration node, Constraint constraint) {
    if (constraint.depth() == node.order.length) {
      return;
    }
    Topology topology = problem.topology();
    int agent = node.order[constraint.depth()];
    int vertex = node.vertices[agent];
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
      steps.add(node.vertices);
    }
    Collections.reverse(steps);
    return Timing.of(problem, steps);
  }
}
