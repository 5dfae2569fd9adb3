package shunt.mapf.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;

/** Random crowds among obstacles or on one-way streets, with room enough to have a plan. */
public final class Mazes {
  private Mazes() {}

  /** Returns a grid of several tiles, with pillars and with a closed margin on two sides. */
  public static Instance onGrid(Random random, AtGoal atGoal) {
    int margin = random.nextInt(10);
    int width = margin + 7 + 2 * random.nextInt(7);
    int height = margin + 7 + 2 * random.nextInt(7);
    Grid.Terrain terrain =
        (x, y) ->
            Math.min(x, y) >= margin
                && ((x - margin) % 2 == 0 || (y - margin) % 2 == 0 || random.nextBoolean());
    return populate(Grid.of(width, height, terrain), random, atGoal);
  }

  /** Returns a torus on which about half of the streets are one-way. */
  public static Instance onStreets(Random random, AtGoal atGoal) {
    int side = 6 + random.nextInt(4);
    Roadmap.Builder builder = Roadmap.builder();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        for (String next : List.of((x + 1) % side + "/" + y, x + "/" + (y + 1) % side)) {
          builder =
              random.nextBoolean()
                  ? builder.arc(x + "/" + y, next)
                  : builder.edge(x + "/" + y, next);
        }
      }
    }
    return populate(builder.build(), random, atGoal);
  }

  public static Instance any(Random random, AtGoal atGoal) {
    return random.nextBoolean() ? onGrid(random, atGoal) : onStreets(random, atGoal);
  }

  private static Instance populate(Graph graph, Random random, AtGoal atGoal) {
    List<Integer> starts =
        new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    List<Integer> goals = new ArrayList<>(starts);
    Collections.shuffle(starts, random);
    Collections.shuffle(goals, random);
    Instance.Builder builder = Instance.on(graph);
    for (int agent = 0; agent < graph.vertexCount() / 4; agent++) {
      int owner = atGoal == AtGoal.VANISH ? random.nextInt(agent + 1) : agent;
      builder.agent(starts.get(agent), goals.get(owner));
    }
    return builder.build();
  }
}
