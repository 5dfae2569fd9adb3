package shunt.sat.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The reasons of the literals that a theory has implied. Each is asked for when first needed, and
 * kept as the position of its end followed by its false literals. Variable 0 stands for a conflict.
 */
public final class Explanations {
  /** Knows why a literal was implied. */
  public interface Source {
    void explain(int literal, IntArrayList falseLiterals);
  }

  /** Beyond this size all reasons are dropped, as any of them can be asked for again. */
  private static final int MOST_KEPT = 1 << 18;

  private static final int UNEXPLAINED = 0;

  private final Trail trail;
  private final IntArrayList pool = IntArrayList.of(0);
  private Source source = (literal, falseLiterals) -> {};
  private int[] positions = new int[1];

  public Explanations(Trail trail) {
    this.trail = trail;
  }

  public void setSource(Source source) {
    this.source = source;
  }

  /** Returns one of the {@link Reasons} for a literal that is about to be assigned. */
  public int promise(int literal, int rule) {
    int variable = Literals.variable(literal);
    if (variable >= positions.length) {
      if (variable >= Reasons.THEORY_VARIABLES) {
        throw new OutOfMemoryError("the variables outgrew what the engine can address");
      }
      positions = Arrays.copyOf(positions, trail.capacity());
    }
    positions[variable] = UNEXPLAINED;
    return Reasons.theory(variable, rule);
  }

  /** Returns the reason by which the theory implies a literal that is false. */
  public int ofConflict(int literal, int rule) {
    if (pool.size() > MOST_KEPT) {
      pool.size(1);
      for (int i = 0; i < trail.size; i++) {
        positions[Math.min(Literals.variable(trail.literals[i]), positions.length - 1)] =
            UNEXPLAINED;
      }
    }
    positions[0] = write(literal);
    return Reasons.theory(0, rule);
  }

  /** Returns where a reason stands in {@link #data}, which this call may replace. */
  int position(int reason) {
    int variable = Reasons.theoryVariable(reason);
    if (positions[variable] == UNEXPLAINED) {
      positions[variable] = write(Literals.of(variable, trail.isTrue(Literals.of(variable, true))));
    }
    return positions[variable];
  }

  int[] data() {
    return pool.elements();
  }

  private int write(int literal) {
    int position = pool.size();
    pool.add(0);
    source.explain(literal, pool);
    pool.set(position, pool.size());
    return position;
  }
}
