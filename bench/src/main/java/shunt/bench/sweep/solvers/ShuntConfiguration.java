package shunt.bench.sweep.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Launcher;
import shunt.bench.sweep.process.OtherShunt;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.Said;
import shunt.bench.sweep.process.Scratch;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.Objective;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.Words;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Shunt's {@code solve} with some options. */
final class ShuntConfiguration implements Configuration {
  private static final String RESERVED =
      "(--time-limit|--json|--trace|--out|--format|--agents|--cell-size|--help|-h)(=.*)?|-k.*";

  private final Row.Entrant entrant;
  private final Launcher program;
  private final List<String> options;
  private final Optional<ConflictRule> conflicts;
  private final Optional<AtGoal> atGoal;
  private final Optional<Objective> objective;

  private final WarmWorkers workers = new WarmWorkers();
  private @Nullable Boolean traces;

  static ShuntConfiguration own(
      String name, Row.Start start, List<String> options, ShuntProgram program) {
    return new ShuntConfiguration(
        new Row.Entrant(name, Row.Solver.SHUNT, start, CommandWords.join(options), "", ""),
        options,
        program);
  }

  /** Takes a launcher, and behind it the options. */
  static ShuntConfiguration other(String name, List<String> words) {
    if (words.isEmpty()) {
      throw new UsageException("--shunt " + name + ": expected NAME=LAUNCHER");
    }
    Path script =
        Programs.find(words.get(0))
            .orElseThrow(
                () ->
                    new UsageException(
                        "--shunt " + name + ": there is no program '" + words.get(0) + "'"));
    return new ShuntConfiguration(
        new Row.Entrant(
            name, Row.Solver.OTHER_SHUNT, Row.Start.COLD, CommandWords.join(words), "", ""),
        words.subList(1, words.size()),
        new OtherShunt(script));
  }

  private ShuntConfiguration(Row.Entrant entrant, List<String> words, Launcher program) {
    this.entrant = entrant;
    this.program = program;
    this.options = new ArrayList<>(words);
    this.conflicts = take("--conflicts", ConflictRule.values());
    this.atGoal = take("--at-goal", AtGoal.values());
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
    String own = entrant.start() == Row.Start.WARM ? "--warm " : "--config ";
    return new UsageException(
        (entrant.solver() == Row.Solver.SHUNT ? own : "--shunt ")
            + entrant.name()
            + ": "
            + problem);
  }

  @Override
  public Row.Entrant entrant() {
    return entrant;
  }

  @Override
  public Terms adapt(Terms asked) {
    return new Terms(
        conflicts.orElse(asked.conflicts()),
        atGoal.orElse(asked.atGoal()),
        objective.orElse(asked.objective()),
        asked.timeLimit());
  }

  /** Lets {@code solve} itself judge the options, on a trifle and with no time. */
  @Override
  public void check() throws IOException, InterruptedException {
    build();
    if (options.isEmpty()) {
      return;
    }
    try (Scratch scratch = new Scratch()) {
      MovingAiFiles trifle = MovingAiFiles.in(scratch);
      trifle.write(Grid.of(".."), List.of(new Agent("0", 0, 1)));
      Terms terms = adapt(new Terms(ConflictRule.SWAP, AtGoal.STAY, Objective.SUM_OF_COSTS, 0));
      List<String> arguments = solve(List.of(trifle.map(), trifle.scenario()), arguments(1, terms));
      Said said = program.call(arguments);
      if (said.code() == ExitCode.BAD_INPUT) {
        throw refusal(said.err().replaceFirst("^shunt: ", ""));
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
  public Exit run(Attempt attempt, Supervisor supervisor) throws IOException, InterruptedException {
    // The rest of the limit is for the JVM's own memory.
    String heap = "-Xmx" + (attempt.memoryLimit() - attempt.memoryLimit() / 4) + "m";
    int agents = attempt.instance().agents().size();
    List<String> arguments = arguments(agents, attempt.terms());
    arguments.addAll(attempt.cellSizeOption());
    if (traces()) {
      arguments.add(0, "--trace");
    }
    return entrant.start() == Row.Start.WARM
        ? workers.run(program.command(List.of(heap), List.of("serve")), arguments, attempt)
        : attempt.run(
            program.command(List.of(heap), solve(attempt.files(), arguments)), supervisor);
  }

  @Override
  public void release() {
    workers.close();
  }

  /** Returns whether this build can tell its cost and bound over time; the first release cannot. */
  private synchronized boolean traces() throws IOException, InterruptedException {
    if (traces == null) {
      traces = program.call(List.of("solve", "--help")).out().contains("--trace");
    }
    return traces;
  }

  @Override
  public String build() throws IOException, InterruptedException {
    return program.build();
  }

  private static List<String> solve(List<Path> files, List<String> options) {
    List<String> arguments = new ArrayList<>(List.of("solve", "--json"));
    files.forEach(file -> arguments.add(file.toAbsolutePath().toString()));
    arguments.addAll(options);
    return arguments;
  }

  private List<String> arguments(int agents, Terms terms) {
    List<String> arguments = new ArrayList<>(List.of("-k", Integer.toString(agents)));
    arguments.addAll(List.of("--time-limit", CsvLines.number(terms.timeLimit())));
    arguments.addAll(List.of("--conflicts", Words.of(terms.conflicts())));
    arguments.addAll(List.of("--objective", Words.of(terms.objective())));
    if (terms.atGoal() != AtGoal.STAY) {
      // Builds from before the option know only the default.
      arguments.addAll(List.of("--at-goal", Words.of(terms.atGoal())));
    }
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
