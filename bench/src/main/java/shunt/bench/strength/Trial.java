package shunt.bench.strength;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts the same partial plans to every contender. Each is a random walk that keeps a completion up
 * to a random point, where its consequences are counted, and then goes on blindly, which often ends
 * with an agent that has no move left.
 */
final class Trial {
  private static final int WRONG_DECISIONS_PER_PLAN = 10;

  private final Map<Contender, Counts> counts = new LinkedHashMap<>();

  private final Map<Contender, Propagation> propagations = new LinkedHashMap<>();
  private final Question question;
  private final Truth truth;
  private final Propagation alone;
  private final Random random;

  /** The question must have a plan. */
  Trial(Question question, long seed) {
    this.question = question;
    truth = new Truth(question);
    alone = Propagation.ofLoneAgents(question);
    random = new Random(seed);
    for (Contender contender : Contender.ALL) {
      propagations.put(contender, contender.on(question));
      counts.put(contender, new Counts());
    }
  }

  void samplePlan() {
    Walk walk = new Walk(question, random);
    // Late in a plan most agents have parked, and little is left to derive.
    int moves = random.nextInt(1 + question.problem.agentCount() * question.horizon() / 2);
    for (int i = 0; i < moves; i++) {
      walk.step(truth::extend);
    }
    List<Node> partial = walk.nodes();
    tryWrongDecisions(partial, countConsequences(partial));
    while (!walk.isComplete()) {
      if (!walk.step(any -> true)) {
        countForesight(walk);
        return;
      }
    }
  }

  /** Returns the literals that every contender missed. */
  private Literals countConsequences(List<Node> partial) {
    Literals implied = truth.implied(partial);
    int trivial = alone.derive(partial).orElseThrow().size();
    Literals missed = implied;
    for (Contender contender : Contender.ALL) {
      Optional<Literals> found = propagation(contender).derive(partial);
      if (found.isEmpty() || found.get().without(implied).size() > 0) {
        throw new IllegalStateException(contender + " rules out a plan that holds " + partial);
      }
      Counts sums = counts(contender);
      sums.implied += implied.size();
      sums.found += found.get().size();
      sums.trivial += trivial;
      missed = missed.without(found.get());
    }
    return missed;
  }

  private void tryWrongDecisions(List<Node> partial, Literals missed) {
    List<Node> wrong = new ArrayList<>();
    missed.stream()
        .filter(literal -> !Literals.isPositive(literal))
        .forEach(literal -> wrong.add(question.nodes.get(Literals.node(literal))));
    Collections.shuffle(wrong, random);
    for (Node node : wrong.subList(0, Math.min(wrong.size(), WRONG_DECISIONS_PER_PLAN))) {
      List<Node> decisions = Stream.concat(partial.stream(), Stream.of(node)).toList();
      for (Contender contender : Contender.ALL) {
        Counts sums = counts(contender);
        sums.wrongDecisions++;
        propagation(contender)
            .learn(decisions)
            .ifPresent(
                clause -> {
                  sums.clauses++;
                  sums.clauseLiterals += clause.length();
                  sums.clauseLevels += clause.levels();
                });
      }
    }
  }

  private void countForesight(Walk stuck) {
    int bySearch = stepsAhead(stuck, partial -> !truth.extend(partial));
    for (Contender contender : Contender.ALL) {
      Counts sums = counts(contender);
      sums.deadEnds++;
      sums.stepsAheadBySearch += bySearch;
      sums.stepsAhead +=
          stepsAhead(stuck, partial -> propagation(contender).derive(partial).isEmpty());
    }
  }

  /** Returns the time steps from the first move that is refuted to the move that cannot be made. */
  private static int stepsAhead(Walk stuck, Predicate<List<Node>> isRefuted) {
    List<Node> nodes = stuck.nodes();
    int low = 0;
    int high = nodes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isRefuted.test(nodes.subList(0, middle + 1))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low == nodes.size() ? 0 : stuck.time() - nodes.get(low).time();
  }

  private Propagation propagation(Contender contender) {
    return Objects.requireNonNull(propagations.get(contender));
  }

  Counts counts(Contender contender) {
    return Objects.requireNonNull(counts.get(contender));
  }
}
