package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.LongConsumer;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Finds two agents that block each other whatever the others do, as across a rectangle or in a
 * corridor, where clause learning would take thousands of conflicts. Two nodes of one time are
 * mutex if no conflict-free pair of paths reaches them; if all nodes of some time are, there is no
 * plan. Only mutex pairs are stored, so agents that barely meet cost little.
 */
final class MutexPropagation {
  enum Verdict {
    BLOCKED,
    FREE,
    TOO_COSTLY
  }

  /** Beyond this much work on one question, the SAT solver is left to answer it. */
  private static final long MOST_WORK = 200_000;

  private final Topology topology;
  private final boolean follow;
  private final LongConsumer work;

  MutexPropagation(Problem problem, LongConsumer work) {
    this.work = work;
    topology = problem.topology();
    follow = problem.rule() == ConflictRule.FOLLOW;
  }

  /** Tells whether the two agents can both keep within their slices. */
  Verdict judge(Slice first, Slice second) {
    LongArrayList mutexes = new LongArrayList();
    LongOpenHashSet previous = new LongOpenHashSet();
    long spent = 0;
    for (int time = 1;
        time <= Math.max(first.lastTime(), second.lastTime()) && spent < MOST_WORK;
        time++) {
      LongOpenHashSet candidates = new LongOpenHashSet();
      for (int i = 0; i < mutexes.size(); i++) {
        long pair = mutexes.getLong(i);
        addSteps(first, (int) (pair >> 32), second, (int) pair, time, candidates);
      }
      addEncounters(first, second, time, candidates, false);
      if (follow) {
        addEncounters(second, first, time, candidates, true);
      }
      mutexes.clear();
      for (var pairs = candidates.iterator(); pairs.hasNext(); ) {
        long pair = pairs.nextLong();
        if (isMutex(first, (int) (pair >> 32), second, (int) pair, time, previous)) {
          mutexes.add(pair);
        }
      }
      if (mutexes.size() == (long) first.width(time) * second.width(time)) {
        return Verdict.BLOCKED;
      }
      previous = new LongOpenHashSet(mutexes);
      long step = 8L * candidates.size() + first.width(time) + 20;
      spent += step;
      work.accept(step);
    }
    return spent < MOST_WORK ? Verdict.FREE : Verdict.TOO_COSTLY;
  }

  /** Adds the pairs in which one agent arrives where the other is, or has just been. */
  private void addEncounters(
      Slice one, Slice other, int time, LongOpenHashSet found, boolean flipped) {
    for (int i = one.width(time) - 1; i >= 0; i--) {
      int vertex = one.vertex(time, i);
      if (other.has(vertex, time)) {
        found.add(pair(vertex, vertex));
      }
      if (other.has(vertex, time - 1)) {
        for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
          int next = topology.head(e);
          if (other.has(next, time)) {
            found.add(flipped ? pair(next, vertex) : pair(vertex, next));
          }
        }
      }
    }
  }

  private void addSteps(
      Slice first, int from, Slice second, int otherFrom, int time, LongOpenHashSet found) {
    for (int i = 0; i <= topology.outDegree(from); i++) {
      int to = step(from, i);
      for (int j = first.has(to, time) ? topology.outDegree(otherFrom) : -1; j >= 0; j--) {
        if (second.has(step(otherFrom, j), time)) {
          found.add(pair(to, step(otherFrom, j)));
        }
      }
    }
  }

  private boolean isMutex(
      Slice first, int to, Slice second, int otherTo, int time, LongOpenHashSet previous) {
    for (int i = 0; to != otherTo && i <= inDegree(to); i++) {
      int from = stepBack(to, i);
      for (int j = first.has(from, time - 1) ? inDegree(otherTo) : -1; j >= 0; j--) {
        int otherFrom = stepBack(otherTo, j);
        boolean conflicts =
            follow ? to == otherFrom || otherTo == from : to == otherFrom && otherTo == from;
        if (!conflicts
            && second.has(otherFrom, time - 1)
            && !previous.contains(pair(from, otherFrom))) {
          return false;
        }
      }
    }
    return true;
  }

  private int step(int vertex, int index) {
    return index == 0 ? vertex : topology.head(topology.firstOut(vertex) + index - 1);
  }

  private int stepBack(int vertex, int index) {
    return index == 0 ? vertex : topology.tail(topology.firstIn(vertex) + index - 1);
  }

  private int inDegree(int vertex) {
    return topology.firstIn(vertex + 1) - topology.firstIn(vertex);
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }
}
