package shunt.maxsat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import shunt.sat.SatSolver;

class MaxSatPropertyTest {
  private static final long INFEASIBLE = Long.MAX_VALUE;

  private record Soft(int literal, long weight) {}

  private record Formula(int variables, List<int[]> clauses, List<Soft> softs) {
    static Formula random(Random random, int maxWeight) {
      int variables = 2 + random.nextInt(9);
      List<int[]> clauses = new ArrayList<>();
      for (int i = random.nextInt(3 * variables); i > 0; i--) {
        clauses.add(
            IntStream.range(0, 2 + random.nextInt(2))
                .map(k -> literal(random, variables))
                .toArray());
      }
      List<Soft> softs = new ArrayList<>();
      for (int i = random.nextInt(2 * variables); i > 0; i--) {
        softs.add(new Soft(literal(random, variables), 1 + random.nextInt(maxWeight)));
      }
      return new Formula(variables, clauses, softs);
    }

    /** Any few variables exclude each other, so that cores lose several literals each. */
    static Formula dense(Random random, int maxWeight) {
      int variables = 6 + random.nextInt(3);
      List<int[]> clauses = new ArrayList<>();
      for (int i = 10 + random.nextInt(60); i > 0; i--) {
        clauses.add(random.ints(1, variables + 1).distinct().limit(3).toArray());
      }
      List<Soft> softs =
          IntStream.rangeClosed(1, variables)
              .mapToObj(variable -> new Soft(variable, 1 + random.nextInt(maxWeight)))
              .toList();
      return new Formula(variables, clauses, softs);
    }

    private static int literal(Random random, int variables) {
      return (1 + random.nextInt(variables)) * (random.nextInt(4) == 0 ? -1 : 1);
    }

    long cost(IntPredicate holds) {
      if (!clauses.stream()
          .allMatch(clause -> Arrays.stream(clause).anyMatch(l -> holds.test(-l)))) {
        return INFEASIBLE;
      }
      return softs.stream().filter(s -> !holds.test(s.literal)).mapToLong(Soft::weight).sum();
    }

    long[] costs() {
      return IntStream.range(0, 1 << variables)
          .mapToLong(bits -> cost(l -> (bits >> (Math.abs(l) - 1) & 1) == (l > 0 ? 1 : 0)))
          .sorted()
          .toArray();
    }
  }

  /** Holds some of the formula back, and adds it piece by piece as models are rejected. */
  private static final class Feeder implements SearchListener {
    final SatSolver sat = new SatSolver();
    final MaxSatSolver solver;
    private final Formula formula;
    private final long optimum;
    private int clauses;
    private int softs;
    private long lower;
    private long upper = Long.MAX_VALUE;

    Feeder(Formula formula, Algorithm algorithm, long optimum) {
      this.formula = formula;
      this.optimum = optimum;
      solver = new MaxSatSolver(sat, algorithm);
      IntStream.range(0, formula.variables).forEach(v -> sat.newVariable());
    }

    boolean feed(int pieces) {
      int before = clauses + softs;
      for (int i = 0; i < pieces && clauses < formula.clauses.size(); i++) {
        sat.addClause(Arrays.stream(formula.clauses.get(clauses++)).map(l -> -l).toArray());
      }
      for (int i = 0; i < pieces && softs < formula.softs.size(); i++) {
        Soft soft = formula.softs.get(softs++);
        solver.addSoft(soft.literal, soft.weight);
      }
      return clauses + softs > before;
    }

    @Override
    public boolean acceptModel() {
      return !feed(2);
    }

    @Override
    public void onRelaxed(int softLiteral) {
      feed(1);
    }

    @Override
    public void onLowerBound(long bound) {
      assertTrue(lower < bound && bound <= optimum);
      lower = bound;
    }

    @Override
    public void onUpperBound(long cost) {
      assertTrue(optimum <= cost && cost < upper);
      upper = cost;
    }
  }

  @Property(tries = 3000, seed = "2")
  void findsTheBruteForceOptimum(
      @ForAll long seed, @ForAll Algorithm algorithm, @ForAll BoundEncoding encoding) {
    Random random = new Random(seed);
    Formula formula =
        Formula.random(random, algorithm != Algorithm.MSU3 && random.nextBoolean() ? 9 : 1);
    long[] costs = formula.costs();
    Feeder feeder = new Feeder(formula, algorithm, costs[0]);
    feeder.solver.setBoundEncoding(encoding);
    feeder.feed(random.nextBoolean() ? 100 : random.nextInt(8));
    long offered = random.nextBoolean() ? costs[random.nextInt(4)] : INFEASIBLE;
    if (offered != INFEASIBLE) {
      feeder.solver.offerSolution(offered);
    }

    MaxSatStatus status = feeder.solver.solve(feeder);

    assertEquals(
        costs[0] == INFEASIBLE ? MaxSatStatus.UNSATISFIABLE : MaxSatStatus.OPTIMUM, status);
    if (status == MaxSatStatus.OPTIMUM) {
      assertEquals(costs[0], feeder.solver.cost().orElseThrow());
      assertEquals(costs[0], feeder.solver.lowerBound());
      assertEquals(offered > costs[0], feeder.solver.hasModel());
      if (feeder.solver.hasModel()) {
        assertEquals(costs[0], formula.cost(feeder.solver::value));
      }
    }
  }

  /** Here OLL stratifies, hardens, exhausts cores and merges exclusive soft literals. */
  @Property(tries = 4000, seed = "4")
  void findsTheOptimumOfACompleteProblem(@ForAll long seed, @ForAll Algorithm algorithm) {
    Random random = new Random(seed);
    int maxWeight = algorithm == Algorithm.MSU3 ? 1 : 1 << random.nextInt(8);
    Formula formula =
        random.nextBoolean() ? Formula.random(random, maxWeight) : Formula.dense(random, maxWeight);
    long optimum = formula.costs()[0];
    Feeder feeder = new Feeder(formula, algorithm, optimum);
    feeder.feed(1000);

    feeder.solver.solveComplete(feeder);

    assertEquals(optimum, feeder.solver.cost().orElse(INFEASIBLE));
    if (optimum != INFEASIBLE) {
      assertEquals(optimum, feeder.solver.lowerBound());
      assertEquals(optimum, formula.cost(feeder.solver::value));
    }
  }

  /** Scaling every weight scales the optimum, and here takes their sum close to 2^64. */
  @Property(tries = 1500, seed = "6")
  void weightsMayFillAllSixtyFourBits(
      @ForAll long seed, @ForAll boolean lsu, @ForAll boolean complete) {
    Random random = new Random(seed);
    Formula formula = Formula.dense(random, 1 << random.nextInt(8));
    long total = formula.softs.stream().mapToLong(Soft::weight).sum();
    long heaviest = formula.softs.stream().mapToLong(Soft::weight).max().orElseThrow();
    long scale = Math.min(Long.divideUnsigned(-2, total), Long.MAX_VALUE / heaviest);
    SatSolver sat = new SatSolver();
    IntStream.range(0, formula.variables).forEach(v -> sat.newVariable());
    formula.clauses.forEach(clause -> sat.addClause(Arrays.stream(clause).map(l -> -l).toArray()));
    MaxSatSolver solver = new MaxSatSolver(sat, lsu ? Algorithm.LSU : Algorithm.OLL);
    formula.softs.forEach(soft -> solver.addSoft(soft.literal, soft.weight * scale));

    MaxSatStatus status = complete ? solver.solve() : solver.solve(new SearchListener() {});

    long optimum = formula.costs()[0];
    assertEquals(MaxSatStatus.OPTIMUM, status);
    assertEquals(optimum * scale, solver.cost().orElseThrow());
    assertEquals(optimum, formula.cost(solver::value));
    Statistics.collect(optimum * scale < 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 100));
  }

  /** Small problems get minimal cores, which leave nothing to exhaust; so this one is too large. */
  @Property(tries = 200, seed = "5")
  void exhaustsACoreOfAllSoftLiteralsUpToTheOptimum(@ForAll long seed) {
    Formula formula = Formula.dense(new Random(seed), 1);
    SatSolver sat = new SatSolver();
    IntStream.range(0, formula.variables).forEach(v -> sat.newVariable());
    formula.clauses.forEach(clause -> sat.addClause(Arrays.stream(clause).map(l -> -l).toArray()));
    SearchState state = new SearchState(sat);
    formula.softs.forEach(soft -> state.addSoft(soft.literal, soft.weight));
    Oll oll = new Oll(state);
    oll.takeNewSofts();
    oll.relax(formula.softs.stream().mapToInt(Soft::literal).toArray());

    new CoreExhauster(state, oll).chargeDelayed();

    assertEquals(formula.costs()[0], state.lowerBound());
  }
}
