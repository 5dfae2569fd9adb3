package shunt.bench.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Csv;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Words;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Another solver: a command template, and a pattern that finds its proven cost in its output. */
final class ExternalSolver implements Configuration {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z_-]*)}");

  private enum Placeholder {
    MAP,
    AGENTS,
    FILE,
    COUNT,
    TIME_LIMIT,
    CONFLICTS,
    PLAN
  }

  private final Row.Entrant entrant;
  private final List<String> template;
  private final List<Placeholder> placeholders;
  private final Pattern costPattern;

  ExternalSolver(String name, String command, String costPattern) {
    this.entrant = new Row.Entrant(name, command.strip(), costPattern);
    this.template = CommandWords.split(command);
    try {
      this.placeholders =
          PLACEHOLDER.matcher(command).results().map(ExternalSolver::placeholder).toList();
      this.costPattern = Pattern.compile(costPattern, Pattern.MULTILINE);
    } catch (PatternSyntaxException malformed) {
      throw refusal("its cost pattern is malformed: " + malformed.getDescription());
    } catch (IllegalArgumentException unknown) {
      throw refusal("in braces, " + unknown.getMessage());
    }
    if (template.isEmpty()) {
      throw refusal("expected NAME=COMMAND");
    }
    if (this.costPattern.matcher("").groupCount() == 0) {
      throw refusal("its cost pattern needs a group for the cost, as in 'Optimal,(\\d+)'");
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
  public List<String> prepare(Attempt attempt) throws IOException {
    if (needsMovingAiFiles() && attempt.instance().graph() instanceof Grid grid) {
      MovingAiFiles.in(attempt.scratch()).write(grid, attempt.instance().agents());
    }
    return template.stream().map(word -> fill(word, attempt)).toList();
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
      case TIME_LIMIT -> Csv.number(attempt.terms().timeLimit());
      case CONFLICTS -> Words.of(attempt.terms().conflicts());
      case PLAN -> planFile(attempt).toString();
    };
  }

  private static Path planFile(Attempt attempt) {
    return attempt.scratch().file("plan.txt");
  }

  @Override
  public Answer answer(Attempt attempt, int exitCode) throws IOException {
    OptionalLong cost = provenCost(Scratch.tail(attempt.scratch().output()));
    Path plan = planFile(attempt);
    if (cost.isPresent()) {
      OptionalLong none = OptionalLong.empty();
      Answer claim = new Answer(RunStatus.OPTIMAL, cost, cost, none, none, "", "");
      return placeholders.contains(Placeholder.PLAN) ? attempt.validate(claim, plan) : claim;
    }
    if (exitCode != 0) {
      return attempt.failure(RunStatus.CRASHED, exitCode);
    }
    String note = "the cost pattern does not match its output";
    if (Files.exists(plan)) {
      // Some solvers write the file even when they have nothing, which is no false claim.
      Answer unproven = attempt.validate(Answer.none(RunStatus.FEASIBLE, note), plan);
      if (unproven.status() == RunStatus.FEASIBLE) {
        return unproven;
      }
    }
    return Answer.none(RunStatus.UNKNOWN, note);
  }

  private OptionalLong provenCost(String output) {
    return costPattern
        .matcher(output)
        .results()
        .map(match -> String.valueOf(match.group(1)))
        .filter(digits -> digits.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .reduce((earlier, later) -> later);
  }
}
