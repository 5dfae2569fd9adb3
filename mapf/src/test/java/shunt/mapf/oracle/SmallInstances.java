package shunt.mapf.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;

/** Random instances small enough for {@link Exhaustive}; some have no plan. */
public final class SmallInstances {
  private SmallInstances() {}

  /** Returns a grid or a directed graph, with equal chance. */
  public static Instance any(Random random) {
    return random.nextBoolean() ? onGrid(random) : onRoadmap(random);
  }

  /** As {@link #any}, but always with a plan. */
  public static Instance solvable(Random random, ConflictRule rule) {
    return Oracle.solvable(rule, () -> any(random));
  }

  public static Instance onGrid(Random random) {
    Grid grid;
    do {
      grid = Grid.of(2 + random.nextInt(4), 1 + random.nextInt(4), (x, y) -> random.nextInt(6) > 0);
    } while (grid.vertexCount() < 3);
    return populate(grid, random);
  }

  public static Instance onRoadmap(Random random) {
    int vertices = 3 + random.nextInt(7);
    Roadmap.Builder builder = Roadmap.builder();
    boolean ring = random.nextInt(4) > 0;
    for (int v = 0; v < vertices; v++) {
      builder.arc("v" + v, "v" + (ring ? (v + 1) % vertices : random.nextInt(vertices)));
    }
    for (int i = random.nextInt(vertices + 2); i > 0; i--) {
      String from = "v" + random.nextInt(vertices);
      String to = "v" + random.nextInt(vertices);
      builder = random.nextBoolean() ? builder.arc(from, to) : builder.edge(from, to);
    }
    return populate(builder.build(), random);
  }

  /** As {@link #any(Random)}; for agents that vanish, about every third goal is another's too. */
  public static Instance any(Random random, AtGoal atGoal) {
    Instance distinct = any(random);
    if (atGoal == AtGoal.STAY) {
      return distinct;
    }
    List<Agent> agents = distinct.agents();
    Instance.Builder builder = Instance.on(distinct.graph());
    for (Agent agent : agents) {
      Agent owner = random.nextInt(3) == 0 ? agents.get(random.nextInt(agents.size())) : agent;
      builder.agent(agent.start(), owner.goal());
    }
    return builder.build();
  }

  /** Adds two to four agents with distinct starts and distinct goals. */
  public static Instance populate(Graph graph, Random random) {
    int agents = Math.min(graph.vertexCount(), 2 + random.nextInt(graph.vertexCount() > 9 ? 2 : 3));
    List<Integer> starts =
        new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    List<Integer> goals = new ArrayList<>(starts);
    Collections.shuffle(starts, random);
    Collections.shuffle(goals, random);
    Instance.Builder builder = Instance.on(graph);
    for (int a = 0; a < agents; a++) {
      builder.agent(starts.get(a), goals.get(a));
    }
    return builder.build();
  }
}
