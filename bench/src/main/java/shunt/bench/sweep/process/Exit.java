package shunt.bench.sweep.process;

import java.util.OptionalLong;

/**
 * How a process ended.
 *
 * @param cause what ended it
 * @param code its exit code, or 128 plus the signal that killed it
 * @param seconds wall time from its start to its end
 * @param peakKilobytes its peak resident memory with that of its children, if the system tells it
 */
public record Exit(Cause cause, int code, double seconds, OptionalLong peakKilobytes) {
  /** What ends a process. */
  public enum Cause {
    /** It ended without us. */
    ITSELF,
    /** It passed the time cap. */
    TIME,
    /** It passed the memory cap. */
    MEMORY
  }

  static Exit of(Cause cause, int code, long nanos, long peakKilobytes) {
    return new Exit(
        cause,
        code,
        Math.ceil(nanos / 1e6) / 1e3,
        peakKilobytes > 0 ? OptionalLong.of(peakKilobytes) : OptionalLong.empty());
  }

  /** Returns the same end with another code. */
  public Exit withCode(int other) {
    return new Exit(cause, other, seconds, peakKilobytes);
  }
}
