package shunt.bench.strength;

import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.model.Instance;

/** The paper's three kinds of instance, small enough that search can settle every literal. */
enum Family {
  AGENTS,
  OBSTACLES,
  WAREHOUSE;

  Instance instance(long seed) {
    return switch (this) {
      case AGENTS -> RandomGrids.generate(8, 8, 10, 12, seed);
      case OBSTACLES -> RandomGrids.generate(10, 10, 30, 8, seed);
      case WAREHOUSE -> Warehouses.generate(6, 9, Placement.SIDES, 8, seed);
    };
  }
}
