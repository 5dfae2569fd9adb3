package shunt.sat.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import shunt.sat.SatSolver;
import shunt.sat.core.WorkObserver;
import shunt.sat.engine.Engine;
import shunt.sat.search.ConflictAnalyzer;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** The engine's side of {@link Replay}. */
final class EngineReplay implements Replay {
  private final SatSolver solver;
  private final Engine engine;
  private final Trail trail;
  private final ConflictAnalyzer analyzer;
  private int conflict = Reasons.NONE;

  EngineReplay(SatSolver solver) {
    this.solver = solver;
    engine = Engine.behind(solver);
    trail = engine.trail;
    analyzer = engine.analyzer;
    analyzer.prepare(0);
  }

  @Override
  public List<int[]> record(int conflicts, int... assumptions) {
    List<int[]> sequences = new ArrayList<>();
    search(conflicts, assumptions, violated -> sequences.add(decisions()));
    return sequences;
  }

  @Override
  public boolean searchToConflict(int conflicts) {
    long last = engine.counters.conflicts + conflicts - 1;
    try {
      search(
          conflicts,
          new int[0],
          violated -> {
            if (engine.counters.conflicts == last) {
              conflict = violated;
              throw new Arrived();
            }
          });
      return false;
    } catch (Arrived arrived) {
      return true;
    }
  }

  /** Leaves the search before it learns from a conflict and backtracks. */
  private static final class Arrived extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private void search(int conflicts, int[] assumptions, IntConsumer onConflict) {
    reset();
    WorkObserver earlier = engine.slot.observer;
    engine.slot.observer =
        new WorkObserver() {
          @Override
          public void onPropagated(int from, int violated) {
            if (violated != Reasons.NONE && trail.level() > 0) {
              onConflict.accept(violated);
            }
          }
        };
    try {
      solver.solveWithin(conflicts, assumptions);
    } finally {
      engine.slot.observer = earlier;
    }
  }

  @Override
  public int[] assigned() {
    return Arrays.stream(trail.literals, trail.levelStart(1), trail.size)
        .map(Literals::external)
        .toArray();
  }

  private int[] decisions() {
    return Arrays.stream(trail.literals, trail.levelStart(1), trail.size)
        .filter(literal -> trail.reasonOf(literal) == Reasons.NONE)
        .map(Literals::external)
        .toArray();
  }

  @Override
  public long propagate(int[] decisions) {
    reset();
    long before = engine.counters.propagations;
    for (int decision : decisions) {
      if (decide(decision) != Reasons.NONE) {
        engine.assigner.backtrack(trail.level() - 1);
      }
    }
    return engine.counters.propagations - before;
  }

  @Override
  public boolean descendToConflict(int[] decisions) {
    reset();
    for (int i = 0; i < decisions.length && conflict == Reasons.NONE; i++) {
      conflict = decide(decisions[i]);
    }
    return conflict != Reasons.NONE;
  }

  @Override
  public int analyze() {
    if (conflict == Reasons.NONE) {
      throw new IllegalStateException("the replay stands at no conflict");
    }
    analyzer.analyze(conflict, engine.propagator.conflictLiteral);
    return analyzer.size;
  }

  @Override
  public int glue() {
    return engine.search.glueOfLearnt();
  }

  private void reset() {
    engine.assigner.backtrack(0);
    conflict = Reasons.NONE;
  }

  private int decide(int decision) {
    int literal = Literals.internal(decision);
    return engine.assigner.isRefuted() || trail.isAssigned(literal)
        ? Reasons.NONE
        : engine.assigner.tryLiteral(literal);
  }
}
