package shunt.bench.study;

import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;

/**
 * The instances of one kind under one rule, over which the study takes its means.
 *
 * @param obstacles the percentage of cells that are blocked at random
 */
record Subject(Suite suite, int agents, int obstacles, ConflictRule rule) {
  private static final int SIDE = 20;

  static Subject random(int agents, ConflictRule rule) {
    return new Subject(Suite.RANDOM, agents, 10, rule);
  }

  static Subject obstacles(int percent, ConflictRule rule) {
    return new Subject(Suite.OBSTACLES, 20, percent, rule);
  }

  static Subject warehouse(int agents, ConflictRule rule) {
    return new Subject(Suite.WAREHOUSE, agents, 0, rule);
  }

  Instance instance(long seed) {
    return switch (suite) {
      case RANDOM, OBSTACLES -> RandomGrids.generate(SIDE, SIDE, obstacles, agents, seed);
      case WAREHOUSE -> Warehouses.generate(9, 21, Placement.SIDES, agents, seed);
    };
  }

  String name() {
    return suite.label + ", " + Words.of(rule);
  }
}
