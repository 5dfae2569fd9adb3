package shunt.mapf;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the check of a {@link Certificate} found. */
public final class Verdict {
  /** The ways in which a check ends. */
  public enum Kind {
    /** The plan is valid, and the bound is proven. */
    ACCEPTED,
    /** Something in the certificate is false. */
    REJECTED,
    /** The check was stopped, or ran out of time or memory, before it knew. */
    UNKNOWN
  }

  private final Kind kind;
  private final boolean optimal;
  private final @Nullable String reason;

  Verdict(Kind kind, boolean optimal, @Nullable String reason) {
    this.kind = kind;
    this.optimal = optimal;
    this.reason = reason;
  }

  /** Returns how the check ended. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether the plan is valid and the bound is proven. */
  public boolean isValid() {
    return kind == Kind.ACCEPTED;
  }

  /** Returns whether, beyond that, the bound equals the plan's sum of costs. */
  public boolean isOptimal() {
    return optimal;
  }

  /** Returns what is false, or why the check stopped; empty if the certificate is accepted. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  @Override
  public String toString() {
    return kind + (optimal ? ", optimal" : "") + (reason == null ? "" : ": " + reason);
  }
}
