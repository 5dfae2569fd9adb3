package shunt.mapf;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.ConflictRule;
import shunt.maxsat.Algorithm;

/** Immutable settings of a run. An option that the strategy cannot honour is refused. */
public final class SolveOptions {
  private final ConflictRule conflicts;
  private final Objective objective;
  private final Strategy strategy;
  private final Algorithm algorithm;
  private final Algorithm phase1;
  private final Algorithm phase2;
  private final @Nullable Duration timeLimit;
  private final double suboptimality;
  private final int threads;
  private final long seed;

  private SolveOptions(Builder builder) {
    conflicts = builder.conflicts;
    objective = builder.objective;
    strategy = builder.strategy;
    algorithm = Objects.requireNonNullElse(builder.algorithm, Algorithm.OLL);
    phase1 = Objects.requireNonNullElse(builder.phase1, Algorithm.MSU3);
    phase2 = Objects.requireNonNullElse(builder.phase2, Algorithm.LSU);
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

  /** Returns what is minimised. */
  public Objective objective() {
    return objective;
  }

  /** Returns how optimality is proven. */
  public Strategy strategy() {
    return strategy;
  }

  /** Returns the MaxSAT algorithm of the growing strategy. */
  public Algorithm algorithm() {
    return algorithm;
  }

  /** Returns the MaxSAT algorithm of the first of two phases. */
  public Algorithm phase1() {
    return phase1;
  }

  /** Returns the MaxSAT algorithm of the second of two phases. */
  public Algorithm phase2() {
    return phase2;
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
    private Objective objective = Objective.SUM_OF_COSTS;
    private Strategy strategy = Strategy.GROW;
    private @Nullable Algorithm algorithm;
    private @Nullable Algorithm phase1;
    private @Nullable Algorithm phase2;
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

    /** Sets the growing strategy's algorithm: OLL, the default, or MSU3. */
    public Builder algorithm(Algorithm algorithm) {
      require(
          Objects.requireNonNull(algorithm, "algorithm") != Algorithm.LSU,
          "algorithm must be oll or msu3: the formula grows by cores, and lsu finds none");
      this.algorithm = algorithm;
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
      return new SolveOptions(this);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
