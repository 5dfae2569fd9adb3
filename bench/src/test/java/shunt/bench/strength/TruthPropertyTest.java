package shunt.bench.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;

/** Holds the study's yardstick to the validator, on every combination of the agents' paths. */
class TruthPropertyTest {
  @Property(tries = 120, seed = "1")
  void impliesWhatAllValidPlansShare(@ForAll long seed, @ForAll ConflictRule rule) {
    Instance instance = RandomGrids.generate(3, 3, 12, 3, seed);
    Question question = new Question(Problem.whole(instance, rule), 1);
    List<Literals> plans = new ArrayList<>();
    for (int[] first : paths(question, 0)) {
      for (int[] second : paths(question, 1)) {
        for (int[] third : paths(question, 2)) {
          Plan plan = Plan.of(first, second, third);
          if (PlanValidator.check(instance, plan, rule).isEmpty()) {
            plans.add(literals(question, plan));
          }
        }
      }
    }

    Truth truth = new Truth(question);
    assertEquals(!plans.isEmpty(), truth.extend(List.of()));
    plans.stream()
        .reduce(Literals::and)
        .ifPresent(
            shared ->
                assertEquals(
                    shared.stream().boxed().toList(),
                    truth.implied(List.of()).stream().boxed().toList()));
    Statistics.collect(plans.isEmpty());
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count >= 15);
          coverage.check(false).count(count -> count >= 40);
        });
  }

  private static Literals literals(Question question, Plan plan) {
    return Literals.holding(
        IntStream.rangeClosed(1, question.nodes.size()).toArray(),
        literal -> {
          Node node = question.nodes.get(Math.abs(literal) - 1);
          return (plan.vertexAt(node.agent(), node.time()) == node.vertex()) == (literal > 0);
        });
  }

  private static List<int[]> paths(Question question, int agent) {
    Graph graph = question.problem.topology().graph();
    List<int[]> paths = List.of(new int[] {question.problem.start(agent)});
    for (int time = 1; time <= question.due(agent); time++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] path : paths) {
        for (int to = 0; to < graph.vertexCount(); to++) {
          if (to == path[time - 1] || graph.hasEdge(path[time - 1], to)) {
            longer.add(IntStream.concat(Arrays.stream(path), IntStream.of(to)).toArray());
          }
        }
      }
      paths = longer;
    }
    return paths.stream()
        .filter(path -> path[path.length - 1] == question.problem.goal(agent))
        .toList();
  }
}
