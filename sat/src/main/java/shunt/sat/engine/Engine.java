package shunt.sat.engine;

import java.lang.reflect.Field;
import java.util.Objects;
import java.util.function.Supplier;
import shunt.sat.core.Assigner;
import shunt.sat.core.Budget;
import shunt.sat.core.ClauseDatabase;
import shunt.sat.core.ObserverSlot;
import shunt.sat.core.Propagator;
import shunt.sat.proof.Proof;
import shunt.sat.research.Attribution;
import shunt.sat.search.ConflictAnalyzer;
import shunt.sat.search.CoreExtractor;
import shunt.sat.search.Decider;
import shunt.sat.search.ModeTuning;
import shunt.sat.search.Modes;
import shunt.sat.search.Search;
import shunt.sat.simplify.CliqueFinder;
import shunt.sat.simplify.EliminatedVariables;
import shunt.sat.simplify.Inprocessor;
import shunt.sat.simplify.Occurrences;
import shunt.sat.simplify.Prober;
import shunt.sat.simplify.Simplifier;
import shunt.sat.simplify.Tuning;
import shunt.sat.store.Antecedents;
import shunt.sat.store.AtMostOneStore;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.Explanations;
import shunt.sat.store.Literals;
import shunt.sat.store.Marks;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/**
 * The parts of one solver, wired together. Each part is handed what it needs here, and none knows
 * this class. Only the API and its extensions use it.
 */
public final class Engine {
  public final Counters counters = new Counters();
  public final Trail trail = new Trail();
  public final AtMostOneStore atMostOnes = new AtMostOneStore();
  public final VariableOrder order = new VariableOrder();
  private final ClauseArena arena = new ClauseArena();
  private final Marks marks = new Marks();
  public final Explanations explanations = new Explanations(trail);
  private final Antecedents antecedents = new Antecedents(arena, explanations);

  public final Proof proof = new Proof(trail);

  public final ObserverSlot slot = new ObserverSlot();
  public final Budget budget = new Budget(counters);
  public final Propagator propagator = new Propagator(trail, arena, atMostOnes, counters, slot);
  public final Assigner assigner = new Assigner(trail, order, propagator, proof);
  public final ClauseDatabase database =
      new ClauseDatabase(trail, arena, propagator, counters, proof);

  public final Tuning tuning = new Tuning();
  public final EliminatedVariables eliminated = new EliminatedVariables();
  public final Inprocessor inprocessor = new Inprocessor(assigner, order, budget, counters, tuning);

  public final ModeTuning modeTuning = new ModeTuning();
  public final Decider decider =
      new Decider(
          trail, order, propagator, new Modes(trail, order, eliminated, counters, modeTuning));
  public final ConflictAnalyzer analyzer =
      new ConflictAnalyzer(trail, arena, antecedents, database, order, marks, counters, slot);
  public final Search search =
      new Search(
          trail,
          propagator,
          assigner,
          database,
          decider,
          analyzer,
          new CoreExtractor(trail, antecedents, marks),
          inprocessor,
          budget,
          proof,
          counters);

  public final ConstraintLoader loader =
      new ConstraintLoader(
          trail, propagator, assigner, atMostOnes, order, eliminated, proof, counters, slot);

  /** Returns the engine of a {@code SatSolver}, where an accessor would be part of the API. */
  public static Engine behind(Object solver) {
    try {
      Field field = solver.getClass().getDeclaredField("engine");
      field.setAccessible(true);
      return (Engine) Objects.requireNonNull(field.get(solver));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the solver has no engine", e);
    }
  }

  public int newVariable() {
    if (trail.variables() + 1 >= trail.capacity()) {
      int grown = Math.max(256, trail.capacity() + trail.capacity() / 2);
      int capacity = Math.min(grown, Literals.MAX_VARIABLES + 1);
      trail.resize(capacity);
      order.resize(capacity);
      marks.resize(capacity);
      propagator.resize(capacity);
    }
    int variable = trail.addVariable();
    order.offer(variable);
    return variable;
  }

  public void enableSimplification() {
    if (inprocessor.isEnabled()) {
      return;
    }
    Supplier<Occurrences> formula =
        () ->
            new Occurrences(
                trail, arena, propagator, assigner, database, eliminated, proof, counters);
    inprocessor.add(
        new Prober(trail, assigner, propagator.implications, proof, counters), tuning.probing);
    inprocessor.add(new Simplifier(formula, eliminated, counters, tuning), tuning.simplification);
    inprocessor.add(
        new CliqueFinder(trail, propagator, atMostOnes, counters, tuning), tuning.cliques);
  }

  /** Starts to charge work to families, of which the learnt clauses have this one. */
  public Attribution enableAttribution(String learntFamily) {
    Attribution attribution = new Attribution(trail, arena, propagator, marks, learntFamily);
    slot.observer = attribution;
    return attribution;
  }
}
