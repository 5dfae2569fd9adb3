package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shortens learnt clauses of low glue: makes their literals false one by one, and keeps only those
 * that it took to reach a conflict or to imply another of them.
 */
final class Vivifier implements Technique {
  private static final int MOST_GLUE = 6;

  /** A clause with its literals in the order of trial. */
  private record Candidate(int clause, IntArrayList literals) {}

  private final Engine engine;
  private final Trail trail;
  private final ClauseArena arena;
  private final CoreExtractor tracer;
  private final IntArrayList shorter = new IntArrayList();

  Vivifier(Engine engine) {
    this.engine = engine;
    trail = engine.trail;
    arena = engine.arena;
    tracer = new CoreExtractor(engine);
  }

  @Override
  public void run(Effort effort) {
    for (Candidate candidate : candidates()) {
      if (!effort.remains()) {
        break;
      }
      arena.markVivified(candidate.clause);
      if (!engine.database.hasFact(candidate.clause)) {
        vivify(candidate);
      }
    }
    engine.backtrack(0);
  }

  /** Frequent literals come first, and clauses that begin alike together, to share decisions. */
  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    int[] counts = new int[2 * engine.variables() + 2];
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (arena.isLearnt(clause)
          && arena.glue(clause) <= MOST_GLUE
          && !arena.isGarbage(clause)
          && !arena.isVivified(clause)) {
        int[] literals = Arrays.copyOfRange(arena.data, clause, clause + arena.size(clause));
        for (int literal : literals) {
          counts[literal]++;
        }
        candidates.add(new Candidate(clause, IntArrayList.wrap(literals)));
      }
    }
    for (Candidate candidate : candidates) {
      IntArrays.quickSort(candidate.literals.elements(), (a, b) -> compare(a, b, counts));
    }
    candidates.sort((a, b) -> compare(a.literals, b.literals, counts));
    return candidates;
  }

  private static int compare(int literal, int other, int[] counts) {
    return counts[literal] != counts[other] ? counts[other] - counts[literal] : literal - other;
  }

  private static int compare(IntArrayList clause, IntArrayList other, int[] counts) {
    for (int i = 0; i < Math.min(clause.size(), other.size()); i++) {
      if (clause.getInt(i) != other.getInt(i)) {
        return compare(clause.getInt(i), other.getInt(i), counts);
      }
    }
    return clause.size() - other.size();
  }

  private void vivify(Candidate candidate) {
    shorter.clear();
    int level = 0;
    for (int literal : candidate.literals.elements()) {
      if (trail.isFalse(literal) && trail.levelOf(literal) <= level) {
        continue;
      }
      if (level < trail.level()
          && trail.literals[trail.levelStart(level + 1)] == Literals.not(literal)) {
        level++;
        continue;
      }
      engine.backtrack(level);
      if (trail.isTrue(literal)) {
        tracer.extract(Literals.not(literal), shorter);
        replace(candidate.clause);
        return;
      }
      int conflict = engine.tryLiteral(Literals.not(literal));
      if (conflict != Reasons.NONE) {
        tracer.extractFromConflict(conflict, engine.propagator.conflictLiteral, shorter);
        engine.backtrack(level);
        replace(candidate.clause);
        return;
      }
      level++;
    }
  }

  /** Replaces the clause by the negation of the traced decisions, if that is shorter. */
  private void replace(int clause) {
    int size = shorter.size();
    if (size >= arena.size(clause)) {
      return;
    }
    int[] literals = shorter.elements();
    for (int i = 0; i < size; i++) {
      literals[i] = Literals.not(literals[i]);
    }
    engine.backtrack(0);
    engine.statistics.vivified++;
    engine.proof.add(literals, size);
    // The old clause stays watched until the next collection, which is harmless: it is implied.
    arena.markGarbage(clause);
    if (size == 1) {
      engine.addFact(literals[0]);
      return;
    }
    int reason = engine.database.addLearnt(literals, size, Math.min(arena.glue(clause), size - 1));
    if (Reasons.isClause(reason)) {
      arena.markVivified(reason);
    }
    if (engine.attribution != null) {
      engine.attribution.onLearnt(literals[0], reason);
    }
  }
}
