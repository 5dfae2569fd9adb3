package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * Asks whether the agents can keep within given delays, and if not, makes the core rule out as much
 * as it can: each of its agents gets one more step of delay for as long as there is still no model,
 * and is left out once it has had all its layers.
 */
final class CoreLifter {
  private static final int LEFT_OUT = -1;
  private static final long CONFLICTS_PER_TRY = 50;

  private final Growth growth;
  private final SatSolver solver;
  private final List<Diagram> diagrams;
  private final Random random;

  /** For each diagram: the delay that it is held within, or {@link #LEFT_OUT}. */
  private int[] held = {};

  /** The diagrams that are held, in the order of their assumptions. */
  private final IntArrayList order = new IntArrayList();

  CoreLifter(Growth growth, long seed) {
    this.growth = growth;
    solver = growth.solver;
    diagrams = growth.diagrams();
    random = new Random(seed);
  }

  /**
   * Returns cores that these delays, by agent, do not meet, and no two of which share an agent. If
   * there is none, the solver holds a model. Every diagram must have grown to its delay.
   */
  List<Core> coresOf(int[] delays) {
    int[] proposal = new int[diagrams.size()];
    for (int i = 0; i < proposal.length; i++) {
      proposal[i] = delays[diagrams.get(i).agent()];
    }
    List<Core> cores = new ArrayList<>();
    hold(proposal);
    for (long conflicts = Long.MAX_VALUE; isRefuted(conflicts); conflicts = CONFLICTS_PER_TRY) {
      lift();
      cores.add(write());
      for (int i = 0; i < order.size(); i++) {
        proposal[order.getInt(i)] = LEFT_OUT;
      }
      hold(proposal);
    }
    return cores;
  }

  private void hold(int[] proposal) {
    held = proposal.clone();
    order.clear();
    for (int i = 0; i < held.length; i++) {
      growth.formula.focus(diagrams.get(i), held[i]);
      if (held[i] != LEFT_OUT) {
        order.add(i);
      }
    }
    IntArrays.shuffle(order.elements(), 0, order.size(), random);
  }

  private void lift() {
    for (int i : order.toIntArray()) {
      while (held[i] != LEFT_OUT) {
        int delay = held[i];
        change(i, delay < diagrams.get(i).slack() ? delay + 1 : LEFT_OUT);
        if (!isRefuted(CONFLICTS_PER_TRY)) {
          change(i, delay);
          break;
        }
      }
    }
  }

  /** The changed assumption goes last, so that the next tries keep the levels before it. */
  private void change(int i, int delay) {
    held[i] = delay;
    growth.formula.focus(diagrams.get(i), delay);
    order.rem(i);
    if (delay != LEFT_OUT) {
      order.add(i);
    }
  }

  /** If the held delays have no model, leaves out the agents that the refutation did not need. */
  private boolean isRefuted(long conflicts) {
    int[] asked = order.toIntArray();
    int[] assumptions = new int[asked.length];
    for (int k = 0; k < asked.length; k++) {
      assumptions[k] = -diagrams.get(asked[k]).late(held[asked[k]]);
    }
    if (solver.solveWithin(conflicts, assumptions) != Outcome.UNSATISFIABLE) {
      return false;
    }
    IntOpenHashSet needed = new IntOpenHashSet(solver.core());
    for (int k = 0; k < asked.length; k++) {
      if (!needed.contains(assumptions[k])) {
        change(asked[k], LEFT_OUT);
      }
    }
    return true;
  }

  /** Adds what is held now to the formula as a clause, and returns it as a core. */
  private Core write() {
    int[] agents = new int[order.size()];
    int[] delays = new int[agents.length];
    int[] clause = new int[agents.length];
    for (int k = 0; k < agents.length; k++) {
      Diagram diagram = diagrams.get(order.getInt(k));
      agents[k] = diagram.agent();
      delays[k] = held[order.getInt(k)];
      clause[k] = diagram.late(delays[k]);
    }
    solver.family("core");
    solver.addClause(clause);
    return new Core(agents, delays);
  }
}
