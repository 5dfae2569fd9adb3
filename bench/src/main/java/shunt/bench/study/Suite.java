package shunt.bench.study;

import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.model.Instance;

/** The kinds of instance that are studied: those of the paper's sets AG and WH. */
enum Suite {
  RANDOM,
  WAREHOUSE;

  Instance instance(int agents, long seed) {
    return switch (this) {
      case RANDOM -> RandomGrids.generate(20, 20, 10, agents, seed);
      case WAREHOUSE -> Warehouses.generate(9, 21, Placement.SIDES, agents, seed);
    };
  }
}
