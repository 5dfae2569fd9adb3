package shunt.mapf;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.maxsat.Algorithm;
import shunt.maxsat.BoundEncoding;

/** Immutable settings of a run. An option that the strategy cannot honour is refused. */
public final class SolveOptions {
  private static final Set<Redundancy> USUAL_REDUNDANT =
      Collections.unmodifiableSet(EnumSet.of(Redundancy.H3, Redundancy.H11));

  private final ConflictRule conflicts;
  private final AtGoal atGoal;
  private final Objective objective;
  private final Strategy strategy;
  private final @Nullable Algorithm algorithm;
  private final Algorithm phase1;
  private final Algorithm phase2;
  private final BoundEncoding boundEncoding;
  private final ConflictEncoding conflictEncoding;
  private final AtMostOne atMostOne;
  private final Set<Redundancy> redundant;
  private final @Nullable Path clingo;
  private final boolean improver;
  private final boolean attribution;
  private final boolean watchBinaries;
  private final @Nullable Duration timeLimit;
  private final double suboptimality;
  private final int threads;
  private final long seed;

  private SolveOptions(Builder builder) {
    conflicts = builder.conflicts;
    atGoal = builder.atGoal;
    objective = builder.objective;
    strategy = builder.strategy;
    algorithm = builder.algorithm;
    phase1 = Objects.requireNonNullElse(builder.phase1, Algorithm.MSU3);
    phase2 = Objects.requireNonNullElse(builder.phase2, Algorithm.LSU);
    boundEncoding = Objects.requireNonNullElse(builder.boundEncoding, BoundEncoding.TOTALIZER);
    conflictEncoding = builder.conflictEncoding;
    atMostOne = builder.atMostOne;
    redundant = Objects.requireNonNullElse(builder.redundant, USUAL_REDUNDANT);
    clingo = builder.clingo;
    improver = builder.improver;
    attribution = builder.attribution;
    watchBinaries = builder.watchBinaries;
    timeLimit = builder.timeLimit;
    suboptimality = builder.suboptimality;
    threads = builder.threads;
    seed = builder.seed;
  }

  /** Returns the default settings: least sum of costs under the swap rule, with no time limit. */
  public static SolveOptions defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the conflict rule. */
  public ConflictRule conflicts() {
    return conflicts;
  }

  /** Returns what an agent does once it has arrived. */
  public AtGoal atGoal() {
    return atGoal;
  }

  /** Returns what is minimised. */
  public Objective objective() {
    return objective;
  }

  /** Returns how optimality is proven. */
  public Strategy strategy() {
    return strategy;
  }

  /** Returns the MaxSAT algorithm with which the growing strategy begins. */
  public Algorithm algorithm() {
    return Objects.requireNonNullElse(algorithm, Algorithm.OLL);
  }

  boolean namesAlgorithm() {
    return algorithm != null;
  }

  /** Returns the MaxSAT algorithm of the first of two phases. */
  public Algorithm phase1() {
    return phase1;
  }

  /** Returns the MaxSAT algorithm of the second of two phases. */
  public Algorithm phase2() {
    return phase2;
  }

  /** Returns how LSU and the stepwise strategy limit the total delay. */
  public BoundEncoding boundEncoding() {
    return boundEncoding;
  }

  /** Returns what moves the agents and keeps them apart. */
  public ConflictEncoding conflictEncoding() {
    return conflictEncoding;
  }

  /** Returns how at-most-one constraints are written. */
  public AtMostOne atMostOne() {
    return atMostOne;
  }

  /** Returns the optional families of clauses that are written. */
  public Set<Redundancy> redundant() {
    return redundant;
  }

  /** Returns the clingo program, if another is to be run than the one on the PATH. */
  public Optional<Path> clingo() {
    return Optional.ofNullable(clingo);
  }

  /** Returns whether other jobs work beside the prover. */
  public boolean improver() {
    return improver;
  }

  /** Returns whether the engine's work is counted for each family of constraints. */
  public boolean attribution() {
    return attribution;
  }

  /** Returns whether binary clauses go through the watch lists of the longer ones. */
  public boolean watchBinaries() {
    return watchBinaries;
  }

  /** Returns the wall-clock time that a run may take, if it is limited. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the ratio of cost to lower bound at which a run stops. */
  public double suboptimality() {
    return suboptimality;
  }

  /** Returns the most threads that work at once. */
  public int threads() {
    return threads;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Collects settings. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private ConflictRule conflicts = ConflictRule.SWAP;
    private AtGoal atGoal = AtGoal.STAY;
    private Objective objective = Objective.SUM_OF_COSTS;
    private Strategy strategy = Strategy.GROW;
    private @Nullable Algorithm algorithm;
    private @Nullable Algorithm phase1;
    private @Nullable Algorithm phase2;
    private @Nullable BoundEncoding boundEncoding;
    private ConflictEncoding conflictEncoding = ConflictEncoding.SHIFT;
    private AtMostOne atMostOne = AtMostOne.NATIVE;
    private @Nullable Set<Redundancy> redundant;
    private @Nullable Path clingo;
    private boolean improver = true;
    private boolean attribution;
    private boolean watchBinaries;
    private @Nullable Duration timeLimit;
    private double suboptimality = 1;
    private int threads = 1;
    private long seed;

    private Builder() {}

    /** Sets the conflict rule; swap by default. */
    public Builder conflicts(ConflictRule conflicts) {
      this.conflicts = Objects.requireNonNull(conflicts, "conflicts");
      return this;
    }

    /** Sets what an agent does once it has arrived; by default it stays. */
    public Builder atGoal(AtGoal atGoal) {
      this.atGoal = Objects.requireNonNull(atGoal, "atGoal");
      return this;
    }

    /** Sets what is minimised; the sum of costs by default. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective, "objective");
      return this;
    }

    /** Sets how optimality is proven; by the growing formula by default. */
    public Builder strategy(Strategy strategy) {
      this.strategy = Objects.requireNonNull(strategy, "strategy");
      return this;
    }

    /**
     * Makes the growing strategy run OLL, MSU3 or LSU to the end. By default it finds cores in
     * small groups of agents instead.
     */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
      return this;
    }

    /** Sets the algorithm of the first of two phases; MSU3 by default. */
    public Builder phase1(Algorithm phase1) {
      this.phase1 = Objects.requireNonNull(phase1, "phase1");
      return this;
    }

    /** Sets the algorithm of the second of two phases; LSU by default. */
    public Builder phase2(Algorithm phase2) {
      this.phase2 = Objects.requireNonNull(phase2, "phase2");
      return this;
    }

    /** Sets how LSU and the stepwise strategy limit the total delay; a totalizer by default. */
    public Builder boundEncoding(BoundEncoding boundEncoding) {
      this.boundEncoding = Objects.requireNonNull(boundEncoding, "boundEncoding");
      return this;
    }

    /** Sets what moves the agents and keeps them apart; shifts by default. */
    public Builder conflictEncoding(ConflictEncoding conflictEncoding) {
      this.conflictEncoding = Objects.requireNonNull(conflictEncoding, "conflictEncoding");
      return this;
    }

    /** Sets how at-most-one constraints are written; natively by default. */
    public Builder atMostOne(AtMostOne atMostOne) {
      this.atMostOne = Objects.requireNonNull(atMostOne, "atMostOne");
      return this;
    }

    /** Sets the optional families of clauses that are written; H3 and H11 by default. */
    public Builder redundant(Collection<Redundancy> families) {
      Set<Redundancy> copy = EnumSet.noneOf(Redundancy.class);
      copy.addAll(families);
      redundant = Collections.unmodifiableSet(copy);
      return this;
    }

    /** Names the clingo program of the ASP strategy; by default it is looked for on the PATH. */
    public Builder clingo(Path clingo) {
      this.clingo = Objects.requireNonNull(clingo, "clingo");
      return this;
    }

    /**
     * Sets whether other jobs work beside the prover; on by default. Off leaves the prover alone,
     * to compare methods: a hard instance may then get no plan, and one that has none may run until
     * it is stopped.
     */
    public Builder improver(boolean improver) {
      this.improver = improver;
      return this;
    }

    /** Asks for {@link Result#attribution}, which slows the engine; off by default. */
    public Builder attribution(boolean attribution) {
      this.attribution = attribution;
      return this;
    }

    /** Treats binary clauses like longer ones, to measure what that costs; off by default. */
    public Builder watchBinaries(boolean watchBinaries) {
      this.watchBinaries = watchBinaries;
      return this;
    }

    /** Limits a run's wall-clock time, counted from the call that starts it. */
    public Builder timeLimit(Duration timeLimit) {
      require(!timeLimit.isNegative(), "the time limit must not be negative");
      this.timeLimit = timeLimit;
      return this;
    }

    /** Stops a run once its cost is at most {@code ratio} times its lower bound; 1 by default. */
    public Builder suboptimality(double ratio) {
      require(
          ratio >= 1 && Double.isFinite(ratio),
          "suboptimality must be a finite number of 1 or more");
      this.suboptimality = ratio;
      return this;
    }

    /** Sets the most threads that work at once. With one, the default, runs are repeatable. */
    public Builder threads(int threads) {
      require(threads >= 1, "threads must be 1 or more");
      this.threads = threads;
      return this;
    }

    /** Sets the seed of all random choices; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Returns the settings.
     *
     * @throws IllegalArgumentException if one was set that the strategy cannot honour
     */
    public SolveOptions build() {
      require(
          algorithm == null || strategy == Strategy.GROW,
          "algorithm applies only to the grow strategy");
      require(
          (phase1 == null && phase2 == null) || strategy == Strategy.TWO_PHASE,
          "phase1 and phase2 apply only to the two-phase strategy");
      require(
          atGoal == AtGoal.STAY || strategy == Strategy.GROW,
          "at-goal vanish applies only to the grow strategy: the others keep agents on their goals");
      SolveOptions options = new SolveOptions(this);
      boolean usesLsu = options.phase1 == Algorithm.LSU || options.phase2 == Algorithm.LSU;
      require(
          boundEncoding == null
              || strategy == Strategy.STEPWISE
              || (strategy == Strategy.TWO_PHASE && usesLsu),
          "bound-encoding applies only to stepwise, and to two-phase with lsu in a phase");
      require(
          clingo == null || strategy == Strategy.ASP, "clingo applies only to the asp strategy");
      if (strategy == Strategy.GROW) {
        requireGrowable(options);
      } else if (strategy == Strategy.ASP) {
        requireGroundable();
      }
      return options;
    }

    private void requireGroundable() {
      require(
          !attribution && !watchBinaries,
          "stats and watch-binaries need Shunt's own engine, and asp runs clingo");
      require(atMostOne == AtMostOne.NATIVE, "asp takes only amo native: clingo counts by itself");
      require(redundant == null, "redundant does not apply to asp: clingo writes its own clauses");
      require(
          conflictEncoding != ConflictEncoding.PAIRWISE,
          "asp takes only conflict-encoding shift or traversal");
    }

    private static void requireGrowable(SolveOptions options) {
      String advice = "; use two-phase or stepwise for the others";
      require(options.atMostOne == AtMostOne.NATIVE, "grow takes only amo native" + advice);
      require(
          options.redundant.equals(USUAL_REDUNDANT), "grow takes only redundant h3,h11" + advice);
      require(
          options.conflictEncoding == ConflictEncoding.SHIFT,
          "grow takes only conflict-encoding shift" + advice);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
