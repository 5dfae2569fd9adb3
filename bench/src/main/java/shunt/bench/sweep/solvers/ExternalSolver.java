package shunt.bench.sweep.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import shunt.bench.sweep.process.Build;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Words;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** A peer: a command template, and patterns that find its claims in its output. */
final class ExternalSolver implements Configuration {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z_-]*)}");

  private enum Placeholder {
    MAP,
    AGENTS,
    FILE,
    COUNT,
    TIME_LIMIT,
    CONFLICTS,
    AT_GOAL,
    PLAN,
    LOG
  }

  private final Row.Entrant entrant;
  private final List<String> template;
  private final List<Placeholder> placeholders;
  private final Optional<Pattern> costPattern;
  private final ProgressPatterns progress;
  private @Nullable Build build;

  /** Takes an empty cost pattern for a peer that proves nothing. */
  ExternalSolver(String name, String command, String costPattern, List<String> progressPatterns) {
    this.entrant =
        new Row.Entrant(
            name,
            Row.Solver.PEER,
            Row.Start.COLD,
            command.strip(),
            costPattern,
            CommandWords.join(progressPatterns));
    this.template = CommandWords.split(command);
    try {
      this.placeholders =
          PLACEHOLDER.matcher(command).results().map(ExternalSolver::placeholder).toList();
    } catch (IllegalArgumentException unknown) {
      throw refusal("in braces, " + unknown.getMessage());
    }
    try {
      this.costPattern =
          Optional.of(costPattern)
              .filter(text -> !text.isEmpty())
              .map(text -> Pattern.compile(text, Pattern.MULTILINE));
      this.progress = new ProgressPatterns(progressPatterns);
    } catch (PatternSyntaxException malformed) {
      String kind = malformed.getPattern().equals(costPattern) ? "cost" : "progress";
      throw refusal("its " + kind + " pattern is malformed: " + malformed.getDescription());
    } catch (IllegalArgumentException wrongGroups) {
      throw refusal(String.valueOf(wrongGroups.getMessage()));
    }
    if (template.isEmpty()) {
      throw refusal("expected NAME=COMMAND");
    }
    if (this.costPattern.isPresent() && this.costPattern.get().matcher("").groupCount() == 0) {
      throw refusal("its cost pattern needs a group for the cost, as in 'Optimal,(\\d+)'");
    }
    if (costPattern.isEmpty()
        && progressPatterns.isEmpty()
        && !placeholders.contains(Placeholder.PLAN)) {
      throw refusal(
          "it needs --cost-pattern "
              + name
              + "=REGEX, a --progress-pattern or {plan} in its command");
    }
  }

  private static Placeholder placeholder(MatchResult match) {
    return Words.parse(Placeholder.values(), match.group(1));
  }

  private UsageException refusal(String problem) {
    return new UsageException("--solver " + entrant.name() + ": " + problem);
  }

  @Override
  public Row.Entrant entrant() {
    return entrant;
  }

  @Override
  public Terms adapt(Terms asked) {
    return asked;
  }

  @Override
  public void check() {
    if (!Programs.exists(template.get(0))) {
      throw refusal("there is no program '" + template.get(0) + "'");
    }
  }

  @Override
  public synchronized String build() throws IOException {
    if (build == null) {
      check();
      build = new Build(List.of(Programs.find(template.get(0)).orElseThrow()));
    }
    return build.id();
  }

  @Override
  public boolean accepts(Instance instance) {
    return instance.graph() instanceof Grid || !needsMovingAiFiles();
  }

  private boolean needsMovingAiFiles() {
    return placeholders.contains(Placeholder.MAP) || placeholders.contains(Placeholder.AGENTS);
  }

  @Override
  public boolean stopsByItself() {
    return placeholders.contains(Placeholder.TIME_LIMIT);
  }

  @Override
  public Exit run(Attempt attempt, Supervisor supervisor) throws IOException, InterruptedException {
    if (needsMovingAiFiles() && attempt.instance().graph() instanceof Grid grid) {
      MovingAiFiles.in(attempt.scratch()).write(grid, attempt.instance().agents());
    }
    return attempt.run(template.stream().map(word -> fill(word, attempt)).toList(), supervisor);
  }

  private static String fill(String word, Attempt attempt) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(match -> Matcher.quoteReplacement(value(placeholder(match), attempt)));
  }

  private static String value(Placeholder placeholder, Attempt attempt) {
    return switch (placeholder) {
      case MAP -> MovingAiFiles.in(attempt.scratch()).map().toString();
      case AGENTS -> MovingAiFiles.in(attempt.scratch()).scenario().toString();
      case FILE -> attempt.files().get(attempt.files().size() - 1).toAbsolutePath().toString();
      case COUNT -> Integer.toString(attempt.instance().agents().size());
      case TIME_LIMIT -> CsvLines.number(attempt.terms().timeLimit());
      case CONFLICTS -> Words.of(attempt.terms().conflicts());
      case AT_GOAL -> Words.of(attempt.terms().atGoal());
      case PLAN -> planFile(attempt).toString();
      case LOG -> logFile(attempt).toString();
    };
  }

  private static Path planFile(Attempt attempt) {
    return attempt.scratch().file("plan.txt");
  }

  private static Path logFile(Attempt attempt) {
    return attempt.scratch().file("log.txt");
  }

  @Override
  public Answer answer(Attempt attempt, int exitCode) throws IOException {
    String output = Scratch.tail(attempt.scratch().output());
    if (Files.exists(logFile(attempt))) {
      output += "\n" + Scratch.tail(logFile(attempt));
    }
    OptionalLong proven = provenCost(output);
    ProgressPatterns.Findings stated = progress.find(output);
    OptionalLong none = OptionalLong.empty();
    boolean writesPlan = placeholders.contains(Placeholder.PLAN);
    if (proven.isPresent()) {
      Answer claim =
          new Answer(RunStatus.OPTIMAL, proven, proven, none, none, "", stated.trace(), "");
      return writesPlan ? attempt.validate(claim, planFile(attempt)) : claim;
    }
    if (exitCode != 0) {
      return attempt.failure(RunStatus.CRASHED, exitCode);
    }
    String note = costPattern.isPresent() ? "the cost pattern does not match its output" : "";
    // The plan has the last word on the cost: a log may stop short of the last improvement.
    OptionalLong cost = writesPlan ? none : stated.cost();
    Answer claim =
        new Answer(RunStatus.FEASIBLE, cost, stated.bound(), none, none, "", stated.trace(), note);
    if (!writesPlan) {
      return cost.isPresent()
          ? claim
          : claim.as(RunStatus.UNKNOWN, "no pattern finds a cost in its output");
    }
    Answer judged = attempt.validate(claim, planFile(attempt));
    // Some solvers write the file even when they have nothing, which is no false claim.
    return judged.status() == RunStatus.FEASIBLE || stated.cost().isPresent()
        ? judged
        : judged.as(
            RunStatus.UNKNOWN,
            Files.exists(planFile(attempt)) ? judged.note() : "it wrote no plan");
  }

  private OptionalLong provenCost(String output) {
    return costPattern.stream()
        .flatMap(pattern -> pattern.matcher(output).results())
        .map(match -> String.valueOf(match.group(1)))
        .filter(digits -> digits.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .reduce((earlier, later) -> later);
  }
}
