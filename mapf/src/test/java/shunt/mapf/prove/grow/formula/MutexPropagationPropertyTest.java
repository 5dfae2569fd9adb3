package shunt.mapf.prove.grow.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.MutexPropagation.Verdict;
import shunt.sat.SatSolver;
import shunt.sat.extension.Extensions;

class MutexPropagationPropertyTest {
  private record Pair(int first, int second) {}

  @Property(tries = 1500, seed = "9")
  void blocksExactlyWhenNoJointWalkMeetsBothDeadlines(
      @ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    Instance instance = SmallInstances.any(random);
    Problem problem = Problem.whole(instance, rule);
    if (problem.shortestMakespan() == Distances.UNREACHABLE) {
      return;
    }
    Slice first = slice(problem, 0, random.nextInt(3));
    Slice second = slice(problem, 1, random.nextInt(3));

    Set<Pair> reached = Set.of(new Pair(problem.start(0), problem.start(1)));
    for (int time = 1; time <= Math.max(first.lastTime(), second.lastTime()); time++) {
      Set<Pair> next = new HashSet<>();
      for (Pair from : reached) {
        for (int one : steps(problem, 0, from.first, first.lastTime() - time)) {
          for (int other : steps(problem, 1, from.second, second.lastTime() - time)) {
            int entries = (one == from.second ? 1 : 0) + (other == from.first ? 1 : 0);
            if (one != other && entries < (rule == ConflictRule.SWAP ? 2 : 1)) {
              next.add(new Pair(one, other));
            }
          }
        }
      }
      reached = next;
    }

    Draws.atLeast(100, "blocked", reached.isEmpty());
    Draws.atLeast(100, "free", !reached.isEmpty());
    assertEquals(
        reached.isEmpty() ? Verdict.BLOCKED : Verdict.FREE,
        new MutexPropagation(problem, work -> {}).judge(first, second));
  }

  private static List<Integer> steps(Problem problem, int agent, int from, int timeLeft) {
    return IntStream.range(0, problem.topology().vertexCount())
        .filter(to -> to == from || problem.topology().graph().hasEdge(from, to))
        .filter(to -> problem.toGoal(agent).of(to) <= Math.max(0, timeLeft))
        .boxed()
        .toList();
  }

  /** Grows the diagram beyond the slice, which must ignore the further layers. */
  private static Slice slice(Problem problem, int agent, int slack) {
    SatSolver solver = new SatSolver();
    Diagram diagram =
        new Diagram(problem, agent, solver, Extensions.of(solver).addPath("H6", "H3", "H11"));
    while (diagram.slack() < 3) {
      diagram.addLayer();
    }
    return new Slice(diagram, slack);
  }
}
