package shunt.sat.core;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import shunt.sat.proof.Proof;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/**
 * Decides which learnt clauses stay, in three tiers by glue: the best for ever, the middle while
 * they were used lately, the rest only while they are in use or among the better half.
 */
public final class ClauseDatabase {
  private static final int PERMANENT_GLUE = 2;
  private static final int MIDDLE_GLUE = 6;
  private static final int FIRST_INTERVAL = 2000;
  private static final int INTERVAL_STEP = 100;

  public final GlueMeter glueMeter;

  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final Counters counters;
  private final Proof proof;
  private final LongArrayList candidates = new LongArrayList();
  private long interval = FIRST_INTERVAL;
  private long nextReduction = FIRST_INTERVAL;
  private int factsSeen;

  public ClauseDatabase(
      Trail trail, ClauseArena arena, Propagator propagator, Counters counters, Proof proof) {
    this.proof = proof;
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    glueMeter = new GlueMeter(trail);
    this.counters = counters;
  }

  /** Stores and watches a learnt clause, and returns the reason for its first literal. */
  public int addLearnt(int[] literals, int size, int glue) {
    if (size == 1) {
      return Reasons.NONE;
    }
    int reason = propagator.store(literals, size, true);
    if (Reasons.isClause(reason)) {
      arena.setGlue(reason, glue);
      arena.setLife(reason, glue <= MIDDLE_GLUE ? 1 : 0);
    }
    return reason;
  }

  /** Rewards a clause that takes part in conflict analysis. */
  public void onUse(int clause) {
    if (arena.isLearnt(clause) && arena.glue(clause) > PERMANENT_GLUE) {
      int current = glueMeter.measure(arena.data, clause, clause + arena.size(clause));
      int glue = Math.min(current, arena.glue(clause));
      arena.setGlue(clause, glue);
      arena.setLife(clause, glue <= MIDDLE_GLUE ? 2 : 1);
    }
  }

  public boolean isReductionDue() {
    return counters.conflicts >= nextReduction;
  }

  /** Deletes satisfied clauses and the worse half of the idle ones, on any decision level. */
  public void reduce() {
    int facts = trail.levelStart(1);
    boolean newFacts = facts > factsSeen;
    for (; factsSeen < facts; factsSeen++) {
      trail.setReason(trail.literals[factsSeen], Reasons.NONE);
    }
    candidates.clear();
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (newFacts && hasFact(clause) && !isReason(clause)) {
        arena.markGarbage(clause);
      } else if (arena.isLearnt(clause) && arena.glue(clause) > PERMANENT_GLUE) {
        age(clause);
      }
    }
    long[] ranked = candidates.elements();
    Arrays.sort(ranked, 0, candidates.size());
    for (int i = candidates.size() / 2; i < candidates.size(); i++) {
      arena.markGarbage((int) ranked[i]);
    }
    collect();
    interval += INTERVAL_STEP;
    nextReduction = counters.conflicts + interval;
  }

  /** Frees the garbage, none of which may be a reason above level 0, and watches the rest anew. */
  public void collect() {
    proof.deleteGarbage(arena);
    propagator.detachAllClauses();
    arena.compact(this::reattach);
  }

  private void age(int clause) {
    if (arena.life(clause) > 0) {
      arena.setLife(clause, arena.life(clause) - 1);
    } else if (!isReason(clause)) {
      long rank = (long) arena.glue(clause) << 16 | Math.min(arena.size(clause), 0xffff);
      candidates.add(rank << 32 | clause);
    }
  }

  private void reattach(int from, int to) {
    int first = arena.data[to];
    if (trail.isTrue(first) && trail.reasonOf(first) == from) {
      trail.setReason(first, to);
    }
    propagator.attachClause(to);
  }

  private boolean isReason(int clause) {
    int first = arena.data[clause];
    return trail.isTrue(first) && trail.reasonOf(first) == clause;
  }

  public boolean hasFact(int clause) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      if (trail.isFact(arena.data[i])) {
        return true;
      }
    }
    return false;
  }
}
