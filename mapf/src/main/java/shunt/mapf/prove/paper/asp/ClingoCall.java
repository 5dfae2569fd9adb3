package shunt.mapf.prove.paper.asp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;

/** One run of clingo on one program. Waiting for it counts as the task's work. */
final class ClingoCall {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int EXHAUSTED = 30;

  private static final long POLL_MILLIS = 2;
  private static final long WORK_PER_POLL = 200_000;

  /** A signal ends clingo a moment before it stops the run, and is then no failure. */
  private static final int POLLS_BEFORE_FAILING = 250;

  private static final int LONGEST_REMARK = 200;

  /** The bounds on the optimum, lower first, as in {@code Progression : [4;inf]}. */
  private static final Pattern PROGRESSION = Pattern.compile("Progression *: *\\[ *(\\d{1,18}) *;");

  private static final Pattern ROUTINE =
      Pattern.compile("\\s*|Progression.*|(UN)?SATISFIABLE|UNKNOWN|OPTIMUM FOUND|at\\(.*");

  private final Task task;
  private final AspProgram program;
  private final @Nullable LongConsumer delayBounds;
  private @Nullable Plan last;
  private boolean costed;
  private String remark = "";

  /** Asks for the cheapest plan if {@code delayBounds} is there to hear of bounds, else for any. */
  ClingoCall(Task task, AspProgram program, @Nullable LongConsumer delayBounds) {
    this.task = task;
    this.program = program;
    this.delayBounds = delayBounds;
  }

  /**
   * Returns a plan, the cheapest if that was asked, or nothing if none ends by the horizon.
   *
   * @throws UncheckedIOException if clingo cannot be run or gives no answer
   */
  Optional<Plan> run(Path clingo) {
    task.count("clingoCalls", 1);
    try (ChildProcess child = new ChildProcess()) {
      try {
        child.start(command(clingo), program::write);
        return await(child);
      } catch (IOException failure) {
        for (int i = 0; i < POLLS_BEFORE_FAILING; i++) {
          Thread.sleep(POLL_MILLIS);
          task.spend(0);
        }
        throw new UncheckedIOException(
            new IOException(clingo + ": " + failure.getMessage(), failure));
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  private List<String> command(Path clingo) {
    List<String> command =
        new ArrayList<>(List.of(clingo.toString(), "--verbose=0", "--warn=none"));
    command.addAll(
        delayBounds != null
            ? List.of("--opt-strategy=usc,disjoint")
            : List.of("--opt-mode=ignore", "--models=1"));
    return command;
  }

  private Optional<Plan> await(ChildProcess child) throws IOException, InterruptedException {
    while (!child.isDone()) {
      String line = child.nextLine(POLL_MILLIS);
      if (line != null) {
        take(line);
      }
      task.spend(line == null ? WORK_PER_POLL : 0);
    }
    int code = child.exitCode();
    // With no cost left after grounding, clingo stops at its first answer.
    boolean answered =
        code == EXHAUSTED || (code == SATISFIABLE && !(delayBounds != null && costed));
    if (last != null ? answered : code == UNSATISFIABLE) {
      return Optional.ofNullable(last);
    }
    throw new IOException("it ended with exit code " + code + " and no answer" + remark);
  }

  private void take(String line) throws IOException {
    Matcher progression = PROGRESSION.matcher(line);
    // The last line of a killed clingo may be cut short.
    if (line.startsWith("at(") && line.strip().endsWith(")")) {
      last = program.read(line);
      task.offer(last);
    } else if (line.startsWith("Optimization")) {
      costed = true;
    } else if (delayBounds != null && progression.lookingAt()) {
      delayBounds.accept(Long.parseLong(progression.group(1)));
    } else if (!ROUTINE.matcher(line).matches()
        && (remark.isEmpty() || (isError(line) && !isError(remark)))) {
      remark = ": " + line.substring(0, Math.min(line.length(), LONGEST_REMARK));
    }
  }

  private static boolean isError(String line) {
    return line.toLowerCase(Locale.ROOT).contains("error");
  }
}
