package consumer;

import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Two agents pass each other in a corridor with one alcove. */
public final class Passing {
  public static void main(String[] args) {
    Grid grid = Grid.of(".....", "@@.@@");
    Instance instance = Instance.on(grid).agent(0, 0, 4, 0).agent(4, 0, 0, 0).build();
    Result result = new MapfSolver(SolveOptions.defaults()).solve(instance);
    System.out.println(result.status() + " " + result.plan().orElseThrow().sumOfCosts());
  }
}
