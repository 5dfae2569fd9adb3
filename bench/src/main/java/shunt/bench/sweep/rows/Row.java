package shunt.bench.sweep.rows;

import java.util.OptionalLong;
import shunt.mapf.Objective;
import shunt.mapf.io.table.CsvLines;

/**
 * One finished run.
 *
 * @param subject what it was to solve
 * @param entrant who solved it
 * @param terms under which rules
 * @param answer what it found
 * @param usage what it took
 * @param shortestSum the sum of the agents' shortest distances, unless one cannot reach its goal or
 *     the row is of format 1
 * @param version the version of Shunt that ran the sweep
 * @param build a hash of the solver's program; empty in a row of format 1
 */
public record Row(
    Subject subject,
    Entrant entrant,
    Terms terms,
    Answer answer,
    Usage usage,
    OptionalLong shortestSum,
    String version,
    String build) {
  /** The kinds of solver. */
  public enum Solver {
    /** The Shunt that runs the sweep. */
    SHUNT,
    /** A Shunt that is installed elsewhere, such as an earlier release. */
    OTHER_SHUNT,
    /** Any other program. */
    PEER
  }

  /** What a run's time includes. */
  public enum Start {
    /** A whole process, from its start to its end. */
    COLD,
    /** One request to a process that was already running. */
    WARM
  }

  /**
   * A named configuration.
   *
   * @param name what reports call it
   * @param solver what kind of program it runs
   * @param start whether each run has a process of its own
   * @param command the options that it solves with, behind the launcher if it is another Shunt; or
   *     a peer's command template
   * @param costPattern what finds a peer's proven cost in its output, or nothing
   * @param progressPatterns what find a peer's unproven costs and its bounds, or nothing
   */
  public record Entrant(
      String name,
      Solver solver,
      Start start,
      String command,
      String costPattern,
      String progressPatterns) {
    /** Spells the text as a file will hold it. */
    public Entrant {
      name = CsvLines.oneLine(name);
      command = CsvLines.oneLine(command);
      costPattern = CsvLines.oneLine(costPattern);
      progressPatterns = CsvLines.oneLine(progressPatterns);
    }

    /** Returns whether it is a solver other than Shunt. */
    public boolean external() {
      return solver == Solver.PEER;
    }

    /** Returns the name, marked if its times are not those of whole processes. */
    public String label() {
      return start == Start.WARM && !name.equals("warm") ? name + " (warm)" : name;
    }

    /** Returns what the name stands for, for people. */
    public String describe() {
      return (solver == Solver.SHUNT
              ? ((start == Start.WARM ? "shunt serve, asked to solve " : "shunt solve ") + command)
                  .strip()
              : command)
          + (costPattern.isEmpty() ? "" : " with the cost pattern " + costPattern)
          + (progressPatterns.isEmpty() ? "" : " with the progress patterns " + progressPatterns);
    }
  }

  /**
   * The resources of a run.
   *
   * @param seconds wall time of the whole process, or of a warm one's request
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

  /** Returns the same row under its entrant's {@linkplain Entrant#label label}, for a report. */
  public Row labelled() {
    Entrant shown =
        new Entrant(
            entrant.label(),
            entrant.solver(),
            entrant.start(),
            entrant.command(),
            entrant.costPattern(),
            entrant.progressPatterns());
    return new Row(subject, shown, terms, answer, usage, shortestSum, version, build);
  }

  /** Returns how far a cost or bound lies above the shortest sum, if it is a sum of costs. */
  public OptionalLong delay(OptionalLong value) {
    return value.isPresent()
            && shortestSum.isPresent()
            && terms.objective() == Objective.SUM_OF_COSTS
        ? OptionalLong.of(value.getAsLong() - shortestSum.getAsLong())
        : OptionalLong.empty();
  }

  /** Returns whether the run proved an optimum within its time limit. */
  public boolean proven() {
    return answer.status() == RunStatus.OPTIMAL && usage.seconds() <= terms.timeLimit();
  }
}
