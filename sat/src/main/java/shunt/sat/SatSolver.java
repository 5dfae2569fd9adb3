package shunt.sat;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.sat.core.Budget;
import shunt.sat.engine.ConstraintLoader;
import shunt.sat.engine.Engine;
import shunt.sat.research.Attribution;
import shunt.sat.search.Answer;
import shunt.sat.search.Decider;
import shunt.sat.search.Search;
import shunt.sat.store.Literals;

/**
 * An incremental CDCL solver with native at-most-one constraints.
 *
 * <pre>{@code
 * SatSolver solver = new SatSolver();
 * int a = solver.newVariable();
 * int b = solver.newVariable();
 * solver.addClause(a, b);
 * solver.addAtMostOne(a, b);
 * solver.solve(a);     // SATISFIABLE, and solver.value(b) is false
 * solver.solve(a, b);  // UNSATISFIABLE, and solver.core() holds a and b
 * }</pre>
 *
 * <p>Variables count from 1; a literal is a variable or its negative. {@link #value} is legal after
 * a satisfiable call and {@link #core} after an unsatisfiable one, until the next constraint, phase
 * or call. Nothing may be added or solved from inside a callback. A call in the wrong state throws
 * {@link IllegalStateException}, and an unknown variable {@link IllegalArgumentException}. Only
 * {@link #interrupt} may be called from another thread.
 */
public final class SatSolver implements ClauseSink {
  /** The most variables that a solver holds. */
  public static final int MAX_VARIABLES = Literals.MAX_VARIABLES;

  private static final String AS_GIVEN =
      "a research switch needs the constraints as given, unsimplified";
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  private final Engine engine = new Engine();
  private final ConstraintLoader loader = engine.loader;
  private final Budget budget = engine.budget;
  private final Decider decider = engine.decider;
  private final Search search = engine.search;
  private final Statistics statistics = new Statistics(engine.counters);
  private @Nullable Attribution attribution;
  private Outcome outcome = Outcome.UNKNOWN;
  private String family = FamilyCounts.UNNAMED;
  private boolean solving;

  /** Creates a solver with no variable and no constraint. */
  public SatSolver() {}

  // The problem

  @Override
  public int newVariable() {
    requireIdle();
    if (engine.trail.variables() == MAX_VARIABLES) {
      throw new IllegalStateException("a solver holds at most " + MAX_VARIABLES + " variables");
    }
    return engine.newVariable();
  }

  /** Returns the number of variables, which is also the highest one. */
  public int variableCount() {
    return engine.trail.variables();
  }

  @Override
  public void addClause(int[] literals, int size) {
    beginChange(literals, size);
    loader.addClause(literals, size);
  }

  @Override
  public int addAtMostOne(int... literals) {
    beginChange(literals, literals.length);
    return loader.addAtMostOne(literals);
  }

  @Override
  public void family(String name) {
    family = Objects.requireNonNull(name, "name");
    if (attribution != null) {
      attribution.select(name);
    }
  }

  /** Adds a member to the constraint whose handle {@link #addAtMostOne} returned. */
  public void extendAtMostOne(int handle, int literal) {
    requireIdle();
    if (!engine.atMostOnes.isHandle(handle)) {
      throw new IllegalArgumentException("no at-most-one constraint has the handle " + handle);
    }
    int member = internal(literal);
    outcome = Outcome.UNKNOWN;
    loader.restore(Literals.variable(member));
    loader.addMember(handle, member);
  }

  // Solving

  /** Searches for a model in which the assumptions hold. They bind this call only. */
  public Outcome solve(int... assumptions) {
    return solveWithin(Long.MAX_VALUE, assumptions);
  }

  /** As {@link #solve}, but gives up once it has met more than {@code conflicts} conflicts. */
  public Outcome solveWithin(long conflicts, int... assumptions) {
    if (conflicts < 0) {
      throw new IllegalArgumentException("the conflict budget is negative: " + conflicts);
    }
    beginChange(assumptions, assumptions.length);
    int[] literals = new int[assumptions.length];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = Literals.internal(assumptions[i]);
    }
    if (engine.inprocessor.isEnabled()) {
      for (int literal : literals) {
        engine.eliminated.freeze(Literals.variable(literal));
      }
      engine.eliminated.onNewModel();
    }
    budget.begin(conflicts);
    engine.counters.solves++;
    Answer found;
    do {
      solving = true;
      try {
        found = search.solve(literals);
      } finally {
        solving = false;
      }
    } while (decider.extendIfAsked());
    outcome = Adapters.outcome(found);
    return outcome;
  }

  /**
   * Returns the literals that unit propagation derives from this one, itself included, leaving out
   * those that hold anyway. Returns nothing if it derives a conflict.
   */
  public Optional<int[]> consequences(int literal) {
    freeze(literal);
    return search.consequences(Literals.internal(literal));
  }

  // Results

  /** Returns whether the literal holds in the model that the last call found. */
  public boolean value(int literal) {
    requireOutcome(Outcome.SATISFIABLE, "a model");
    int variable = Literals.variable(internal(literal));
    boolean value =
        engine.eliminated.contains(variable)
            ? engine.eliminated.value(variable, engine.trail)
            : engine.trail.isTrue(Literals.of(variable, true));
    return value == (literal > 0);
  }

  /** Returns assumptions of the last call that cannot all hold; none if no model exists at all. */
  public int[] core() {
    requireOutcome(Outcome.UNSATISFIABLE, "a core");
    int[] core = search.core.toIntArray();
    for (int i = 0; i < core.length; i++) {
      core[i] = Literals.external(core[i]);
    }
    return core;
  }

  /** Returns the solver's counters. */
  public Statistics statistics() {
    return statistics;
  }

  // Guidance

  /** Makes the next decision on the literal's variable choose this literal. */
  public void setPhase(int literal) {
    requireIdle();
    int preferred = internal(literal);
    // Undoing the last call's assignment any later would save its signs over this one.
    engine.assigner.backtrack(0);
    outcome = Outcome.UNKNOWN;
    decider.prefer(preferred);
  }

  /** Returns whether a decision on the literal's variable would choose this literal. */
  public boolean phase(int literal) {
    return engine.order.phase(Literals.variable(internal(literal))) == (literal > 0);
  }

  /** Hands decisions to {@code hook} whenever no variable of a recent conflict is left. */
  public void setDecisionHook(DecisionHook hook) {
    requireIdle();
    decider.setHook(Adapters.guide(Objects.requireNonNull(hook, "hook")));
    if (engine.inprocessor.isEnabled()) {
      // A hook reads and decides any variable.
      outcome = Outcome.UNKNOWN;
      for (int variable = 1; variable <= engine.trail.variables(); variable++) {
        loader.restore(variable);
      }
    }
  }

  /**
   * Adds the clause "the literal implies the guard", to be propagated in that direction only. While
   * the guard is false the literal is dormant: it is not made false or decided, and if it does
   * become false the caller's longer clauses are not visited. That pays when one guard rules out
   * thousands of literals. Propagation is then incomplete, so the hook must vouch for every model.
   *
   * @throws IllegalStateException if no hook is set
   */
  public void addGuard(int literal, int guard) {
    if (!decider.hasHook()) {
      throw new IllegalStateException("guards need a decision hook, which vouches for models");
    }
    beginChange(new int[] {literal, guard}, 2);
    loader.addGuard(literal, guard);
  }

  /** For a hook: returns whether the current partial assignment holds the literal. */
  public boolean isTrue(int literal) {
    return engine.trail.isTrue(internal(literal));
  }

  // Simplification and proofs

  /**
   * Lets the solver rewrite the constraints, by probing, subsumption, variable elimination and
   * making cliques of binary clauses native. Answers, models and cores mean the same as without: an
   * eliminated variable returns when it is named again. It has no effect beside a hook.
   *
   * @throws IllegalStateException after a call to solve, or beside a research switch
   */
  public void enableSimplification() {
    if (engine.counters.solves > 0) {
      throw new IllegalStateException("simplification must be chosen before the first call");
    }
    if (attribution != null || engine.propagator.watchesBinaries) {
      throw new IllegalStateException(AS_GIVEN);
    }
    engine.enableSimplification();
  }

  /**
   * Keeps the literal's variable from elimination, as it will be used again. It saves time only.
   */
  public void freeze(int literal) {
    beginChange(new int[] {literal}, 1);
    engine.eliminated.freeze(Math.abs(literal));
  }

  /**
   * Sends a proof to {@code sink}, which is complete once a call is unsatisfiable with an empty
   * core. Legal before the first constraint.
   */
  public void setProof(ProofSink sink) {
    requireNoConstraint();
    engine.proof.writeTo(Adapters.steps(Objects.requireNonNull(sink, "sink")));
  }

  // Stopping

  /** Makes every call return {@link Outcome#UNKNOWN} once this much time has passed from now. */
  public void setDeadline(Duration fromNow) {
    Duration wait = fromNow.compareTo(FOR_EVER) < 0 ? fromNow : FOR_EVER;
    budget.setDeadline(System.nanoTime() + wait.toNanos());
  }

  /** Sets a condition that stops a call. It is polled by counted work, so runs stay repeatable. */
  public void setTerminator(BooleanSupplier terminator) {
    budget.setTerminator(Objects.requireNonNull(terminator, "terminator"));
  }

  /** Stops the current call and all later ones, until {@link #resume}. Safe from any thread. */
  public void interrupt() {
    budget.interrupt();
  }

  /** Lifts an interruption and the deadline. */
  public void resume() {
    budget.resume();
  }

  /** Returns whether an interruption, the deadline or the terminator ended the last call. */
  public boolean wasStopped() {
    return budget.wasStopped();
  }

  // Research

  /**
   * Starts counting, for each {@linkplain #family family}, what {@link #attribution} reports. The
   * search takes the same course, only slower. Legal before the first constraint.
   */
  public void enableAttribution() {
    requireUnsimplified();
    attribution = engine.enableAttribution(FamilyCounts.LEARNT);
    attribution.select(family);
  }

  /**
   * Returns the counts so far of each family that has a constraint, in order of appearance, and
   * last those of the learnt clauses. It is empty without {@link #enableAttribution}.
   */
  public List<FamilyCounts> attribution() {
    if (attribution == null) {
      return List.of();
    }
    return attribution.counts().stream()
        .map(f -> new FamilyCounts(f.name, f.constraints, f.propagations, f.conflicts, f.uses))
        .toList();
  }

  /**
   * Sends binary clauses through the watch lists of the longer ones, in place of their own
   * implication lists, so that the gain from those can be measured. Legal before the first
   * constraint.
   */
  public void watchBinaryClauses() {
    requireUnsimplified();
    engine.propagator.watchesBinaries = true;
  }

  private void requireUnsimplified() {
    requireNoConstraint();
    if (engine.inprocessor.isEnabled()) {
      throw new IllegalStateException(AS_GIVEN);
    }
  }

  private void requireNoConstraint() {
    requireIdle();
    if (engine.counters.clauses > 0 || engine.atMostOnes.count() > 0) {
      throw new IllegalStateException("this must be chosen before the first constraint");
    }
  }

  private void beginChange(int[] literals, int size) {
    requireIdle();
    Objects.checkFromToIndex(0, size, literals.length);
    for (int i = 0; i < size; i++) {
      requireLiteral(literals[i]);
    }
    outcome = Outcome.UNKNOWN;
    if (!engine.eliminated.isEmpty()) {
      for (int i = 0; i < size; i++) {
        loader.restore(Math.abs(literals[i]));
      }
    }
  }

  private int internal(int literal) {
    requireLiteral(literal);
    return Literals.internal(literal);
  }

  private void requireLiteral(int literal) {
    if (literal == 0 || literal > engine.trail.variables() || literal < -engine.trail.variables()) {
      throw new IllegalArgumentException(
          literal + " is no literal of a solver with " + engine.trail.variables() + " variables");
    }
  }

  private void requireIdle() {
    if (solving) {
      throw new IllegalStateException("the solver cannot be changed while it is solving");
    }
  }

  private void requireOutcome(Outcome expected, String what) {
    if (outcome != expected) {
      throw new IllegalStateException(what + " exists only right after the answer " + expected);
    }
  }
}
