package shunt.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A forward checker of clausal proofs that shares nothing with the solver. It is strict: an added
 * clause must follow by unit propagation, and a deleted one must exist and is really gone.
 */
final class ProofChecker implements ProofSink {
  private final List<Set<Integer>> clauses = new ArrayList<>();
  private boolean refuted;

  void assume(int... clause) {
    clauses.add(set(clause, clause.length));
  }

  boolean isRefuted() {
    return refuted;
  }

  @Override
  public void add(int[] literals, int size) {
    Set<Integer> clause = set(literals, size);
    if (!propagatesToConflict(new HashSet<>(clause))) {
      throw new AssertionError(clause + " does not follow by unit propagation");
    }
    clauses.add(clause);
    refuted |= size == 0;
  }

  @Override
  public void delete(int[] literals, int size) {
    if (!clauses.remove(set(literals, size))) {
      throw new AssertionError(set(literals, size) + " is deleted but does not exist");
    }
  }

  private boolean propagatesToConflict(Set<Integer> falsified) {
    for (int known = -1; known < falsified.size(); ) {
      known = falsified.size();
      for (Set<Integer> clause : clauses) {
        int open = 0;
        int last = 0;
        for (int literal : clause) {
          if (!falsified.contains(literal)) {
            open++;
            last = literal;
          }
        }
        if (open == 0) {
          return true;
        }
        if (open == 1) {
          falsified.add(-last);
        }
      }
    }
    return false;
  }

  private static Set<Integer> set(int[] literals, int size) {
    return Arrays.stream(literals, 0, size).boxed().collect(Collectors.toSet());
  }
}
