package shunt.mapf.format.movingai;

import java.io.IOException;
import java.io.Writer;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

/** Writes an instance on a grid as a Moving AI map and scenario. */
public final class MovingAiWriter {
  private static final int LENGTHS_PER_BUCKET = 4;

  private final Instance instance;
  private final Grid grid;

  public MovingAiWriter(Instance instance) {
    this.instance = instance;
    grid = (Grid) instance.graph();
  }

  public void writeMap(Writer out) throws IOException {
    out.write("type octile\nheight " + grid.height() + "\nwidth " + grid.width() + "\nmap\n");
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        out.write(grid.isFree(x, y) ? '.' : '@');
      }
      out.write('\n');
    }
  }

  /** Writes the agents. The last column is each one's distance in steps, with no diagonals. */
  public void writeScenario(Writer out, String mapName) throws IOException {
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    out.write("version 1\n");
    for (int a = 0; a < problem.agentCount(); a++) {
      int start = problem.start(a);
      int goal = problem.goal(a);
      // Not the problem's own distances, which would keep every agent's table.
      int length = Distances.to(problem.topology(), goal).of(start);
      out.write(length / LENGTHS_PER_BUCKET + "\t" + mapName);
      int[] columns = {
        grid.width(),
        grid.height(),
        grid.x(start),
        grid.y(start),
        grid.x(goal),
        grid.y(goal),
        length
      };
      for (int value : columns) {
        out.write("\t" + value);
      }
      out.write('\n');
    }
  }
}
