package shunt.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shunt.sat.replay.Replay;

/** The engine's side of {@link Replay}, which finds this class by name. */
final class EngineReplay implements Replay {
  private final SatSolver solver;
  private final Engine engine;
  private final Trail trail;
  private final ConflictAnalyzer analyzer;
  private int conflict = Reasons.NONE;

  EngineReplay(SatSolver solver) {
    this.solver = solver;
    engine = solver.engine();
    trail = engine.trail;
    analyzer = new ConflictAnalyzer(engine);
    analyzer.prepare(engine.capacity());
    engine.glueMeter.prepare(0, engine.capacity());
  }

  @Override
  public List<int[]> record(int conflicts, int... assumptions) {
    reset();
    List<int[]> sequences = new ArrayList<>();
    engine.propagator.observer =
        (from, violated) -> {
          if (violated != Reasons.NONE && trail.level() > 0) {
            sequences.add(decisions());
          }
        };
    try {
      solver.solveWithin(conflicts, assumptions);
    } finally {
      engine.propagator.observer = engine.attribution;
    }
    return sequences;
  }

  private int[] decisions() {
    return IntStream.range(trail.levelStart(1), trail.size)
        .map(position -> trail.literals[position])
        .filter(literal -> trail.reasonOf(literal) == Reasons.NONE)
        .map(Literals::external)
        .toArray();
  }

  @Override
  public long propagate(int[] decisions) {
    reset();
    long before = engine.statistics.propagations;
    for (int decision : decisions) {
      if (decide(decision) != Reasons.NONE) {
        engine.backtrack(trail.level() - 1);
      }
    }
    return engine.statistics.propagations - before;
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

  private void reset() {
    engine.backtrack(0);
    conflict = Reasons.NONE;
  }

  private int decide(int decision) {
    int literal = Literals.internal(decision);
    return engine.refuted || trail.isAssigned(literal) ? Reasons.NONE : engine.tryLiteral(literal);
  }
}
