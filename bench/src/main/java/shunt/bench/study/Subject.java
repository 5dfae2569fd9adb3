package shunt.bench.study;

import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;

/** The instances of one kind under one rule, over which the study takes its means. */
record Subject(Suite suite, int agents, ConflictRule rule) {
  String name() {
    return Words.of(suite) + ", " + Words.of(rule);
  }
}
