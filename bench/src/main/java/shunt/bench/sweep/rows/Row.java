package shunt.bench.sweep.rows;

import java.util.OptionalLong;

/**
 * One finished run.
 *
 * @param subject what it was to solve
 * @param entrant who solved it
 * @param terms under which rules
 * @param answer what it found
 * @param usage what it took
 * @param version the version of Shunt that ran the sweep
 */
public record Row(
    Subject subject, Entrant entrant, Terms terms, Answer answer, Usage usage, String version) {
  /**
   * A named configuration.
   *
   * @param name what reports call it
   * @param command its options for {@code solve}, or its command template
   * @param costPattern what finds another solver's proven cost in its output; empty for Shunt
   */
  public record Entrant(String name, String command, String costPattern) {
    /** Spells the text as a file will hold it. */
    public Entrant {
      name = Csv.oneLine(name);
      command = Csv.oneLine(command);
      costPattern = Csv.oneLine(costPattern);
    }

    /** Returns whether it is a solver other than Shunt. */
    public boolean external() {
      return !costPattern.isEmpty();
    }

    /** Returns what the name stands for, for people. */
    public String describe() {
      return external()
          ? command + " with the cost pattern " + costPattern
          : ("shunt solve " + command).strip();
    }
  }

  /**
   * The resources of a run.
   *
   * @param seconds wall time of the whole process
   * @param peakMegabytes peak resident memory, if the system tells it
   * @param memoryLimit the cap on it, in megabytes
   */
  public record Usage(double seconds, OptionalLong peakMegabytes, int memoryLimit) {}

  /**
   * What makes two runs the same, so that a sweep does not repeat them.
   *
   * @param subject what is solved
   * @param configuration the entrant's name
   * @param terms under which rules
   */
  public record Key(Subject subject, String configuration, Terms terms) {}

  /** Returns what identifies this run. */
  public Key key() {
    return new Key(subject, entrant.name(), terms);
  }

  /** Returns whether the run proved an optimum within its time limit. */
  public boolean proven() {
    return answer.status() == RunStatus.OPTIMAL && usage.seconds() <= terms.timeLimit();
  }
}
