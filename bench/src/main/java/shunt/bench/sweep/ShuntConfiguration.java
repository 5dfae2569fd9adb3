package shunt.bench.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Csv;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.Objective;
import shunt.mapf.cli.Main;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Words;
import shunt.mapf.model.Agent;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Shunt's {@code solve} with some options. */
final class ShuntConfiguration implements Configuration {
  private static final String RESERVED =
      "(--time-limit|--json|--out|--format|--agents|--help|-h)(=.*)?|-k.*";

  private final Row.Entrant entrant;
  private final ShuntProgram program;
  private final List<String> options;
  private final Optional<ConflictRule> conflicts;
  private final Optional<Objective> objective;

  ShuntConfiguration(String name, List<String> words, ShuntProgram program) {
    this.entrant = new Row.Entrant(name, CommandWords.join(words), "");
    this.program = program;
    this.options = new ArrayList<>(words);
    this.conflicts = take("--conflicts", ConflictRule.values());
    this.objective = take("--objective", Objective.values());
    for (String word : options) {
      if (word.matches(RESERVED)) {
        throw refusal(word + " is for the sweep to set");
      }
    }
  }

  /** Removes an option that belongs to a run's terms, and returns its value. */
  private <E extends Enum<E>> Optional<E> take(String option, E[] choices) {
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).startsWith(option + "=")) {
        options.add(i + 1, options.get(i).substring(option.length() + 1));
        options.set(i, option);
      }
    }
    int index = options.indexOf(option);
    if (index < 0) {
      return Optional.empty();
    }
    if (index != options.lastIndexOf(option) || index == options.size() - 1) {
      throw refusal(option + " needs exactly one value");
    }
    options.remove(index);
    try {
      return Optional.of(Words.parse(choices, options.remove(index)));
    } catch (IllegalArgumentException unknown) {
      throw refusal(option + ": " + unknown.getMessage());
    }
  }

  private UsageException refusal(String problem) {
    return new UsageException("--config " + entrant.name() + ": " + problem);
  }

  @Override
  public Row.Entrant entrant() {
    return entrant;
  }

  @Override
  public Terms adapt(Terms asked) {
    return new Terms(
        conflicts.orElse(asked.conflicts()),
        objective.orElse(asked.objective()),
        asked.timeLimit());
  }

  /** Lets {@code solve} itself judge the options, on a trifle and with no time. */
  @Override
  public void check() throws IOException {
    if (options.isEmpty()) {
      return;
    }
    try (Scratch scratch = new Scratch()) {
      MovingAiFiles trifle = MovingAiFiles.in(scratch);
      trifle.write(Grid.of(".."), List.of(new Agent("0", 0, 1)));
      Terms terms = adapt(new Terms(ConflictRule.SWAP, Objective.SUM_OF_COSTS, 0));
      List<String> arguments = arguments(List.of(trifle.map(), trifle.scenario()), 1, terms);
      StringWriter said = new StringWriter();
      PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
      if (Main.run(nowhere, new PrintWriter(said), arguments.toArray(String[]::new))
          == ExitCode.BAD_INPUT) {
        throw refusal(said.toString().strip().replaceFirst("^shunt: ", ""));
      }
    }
  }

  @Override
  public boolean accepts(Instance instance) {
    return true;
  }

  @Override
  public boolean stopsByItself() {
    return true;
  }

  @Override
  public List<String> prepare(Attempt attempt) throws IOException {
    // The rest of the limit is for the JVM's own memory.
    String heap = "-Xmx" + (attempt.memoryLimit() - attempt.memoryLimit() / 4) + "m";
    int agents = attempt.instance().agents().size();
    return program.command(List.of(heap), arguments(attempt.files(), agents, attempt.terms()));
  }

  private List<String> arguments(List<Path> files, int agents, Terms terms) {
    List<String> arguments = new ArrayList<>(List.of("solve"));
    files.forEach(file -> arguments.add(file.toAbsolutePath().toString()));
    arguments.addAll(List.of("-k", Integer.toString(agents), "--json"));
    arguments.addAll(List.of("--time-limit", Csv.number(terms.timeLimit())));
    arguments.addAll(List.of("--conflicts", Words.of(terms.conflicts())));
    arguments.addAll(List.of("--objective", Words.of(terms.objective())));
    arguments.addAll(options);
    return arguments;
  }

  @Override
  public Answer answer(Attempt attempt, int exitCode) throws IOException {
    if (exitCode == ExitCode.BAD_INPUT) {
      return attempt.failure(RunStatus.UNSUPPORTED, exitCode);
    }
    Path output = attempt.scratch().output();
    Optional<Answer> claim = SolveOutput.read(output, attempt.terms().objective());
    if (claim.isEmpty() || exitCode == ExitCode.DEFECT) {
      boolean gaveUp = exitCode == ExitCode.UNKNOWN;
      return attempt.failure(gaveUp ? RunStatus.UNKNOWN : RunStatus.CRASHED, exitCode);
    }
    RunStatus status = claim.get().status();
    boolean hasPlan = status == RunStatus.OPTIMAL || status == RunStatus.FEASIBLE;
    return hasPlan ? attempt.validate(claim.get(), output) : claim.get();
  }
}
