package shunt.mapf.cli.mapf;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Table;
import shunt.mapf.file.InputException;
import shunt.mapf.file.PlanFile;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Instance;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/** The {@code validate} command. */
@Command(
    name = "validate",
    description = "Check a plan, Shunt's or another solver's, and print its costs or its faults.",
    sortOptions = false,
    footer = {
      "",
      "Exit codes: 0 valid, 1 invalid, 2 bad input, 5 out of memory.",
      "",
      "Example:",
      "  shunt validate examples/depot.scen --plan plan.json"
    })
public final class ValidateCommand implements Callable<Integer> {
  private static final int MAX_PRINTED = 20;

  @Spec private CommandSpec spec;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      required = true,
      description = "The plan, in the json, paths, steps, yaml, tracker or schedule format.")
  private Path planFile = Path.of("");

  @Mixin private InstanceOptions input;

  @Mixin private AtGoalOption atGoal;

  @Option(names = "--json", description = "Print one JSON object, with all the faults.")
  private boolean json;

  /** Creates the command. */
  public ValidateCommand() {}

  @Override
  public Integer call() throws InputException {
    Instance instance = input.read(spec.commandLine().getErr());
    PlanFile file = input.readPlan(planFile, instance, spec.commandLine().getErr());
    List<Violation> violations = file.violations(input.conflicts(), atGoal.value());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(toJson(instance, file, violations));
    } else {
      printSummary(out, instance, file, violations);
    }
    return violations.isEmpty() ? ExitCode.OK : ExitCode.INVALID_PLAN;
  }

  private void printSummary(
      PrintWriter out, Instance instance, PlanFile file, List<Violation> violations) {
    int agents = instance.agents().size();
    long cost = file.plan().sumOfCosts();
    Table table = new Table(out);
    table.row(file.isSchedule() ? "schedule" : "plan", violations.isEmpty() ? "valid" : "invalid");
    table.row("conflicts", Words.of(input.conflicts()));
    if (atGoal.value() == AtGoal.VANISH) {
      table.row("at goal", Words.of(atGoal.value()));
    }
    table.row("agents", agents);
    table.row("sum of costs", cost);
    table.row("makespan", file.plan().makespan());
    for (Violation violation : violations.subList(0, Math.min(violations.size(), MAX_PRINTED))) {
      table.row("fault", violation.message());
    }
    if (violations.size() > MAX_PRINTED) {
      String atLeast = violations.size() == PlanValidator.MAX_VIOLATIONS ? "at least " : "";
      table.row("note", atLeast + (violations.size() - MAX_PRINTED) + " more; --json lists them");
    }
    if (file.pathCount() > 0 && file.pathCount() < agents) {
      table.row("note", "if the plan is for the first agents only, add -k " + file.pathCount());
    }
    if (!violations.isEmpty() && file.atGoal() == AtGoal.VANISH && atGoal.value() == AtGoal.STAY) {
      table.row("note", "the file is for agents that vanish; to allow that, add --at-goal vanish");
    }
    if (violations.isEmpty() && file.isSchedule()) {
      table.row("note", "it is safe under any delays; the costs are those of a run with none");
    }
    if (violations.isEmpty() && file.statedSumOfCosts().orElse(cost) != cost) {
      table.row("note", "the file states a sum of costs of " + file.statedSumOfCosts().getAsLong());
    }
  }

  private String toJson(Instance instance, PlanFile file, List<Violation> violations) {
    StringBuilder text = new StringBuilder("{\"valid\": ").append(violations.isEmpty());
    text.append(", \"conflicts\": ").append(Json.string(Words.of(input.conflicts())));
    if (atGoal.value() == AtGoal.VANISH) {
      text.append(", \"atGoal\": ").append(Json.string(Words.of(atGoal.value())));
    }
    text.append(", \"agents\": ").append(instance.agents().size());
    text.append(", \"sumOfCosts\": ").append(file.plan().sumOfCosts());
    text.append(", \"makespan\": ").append(file.plan().makespan());
    text.append(", \"violations\": [");
    String gap = "";
    for (Violation violation : violations) {
      text.append(gap).append("{\"kind\": ").append(Json.string(Words.of(violation.kind())));
      text.append(", \"agents\": ").append(violation.agents()).append(", \"cell\": ");
      if (violation.vertex() < 0) {
        text.append("null");
      } else {
        Json.appendVertex(text, instance.graph(), violation.vertex());
      }
      text.append(", \"time\": ").append(violation.time());
      text.append(", \"message\": ").append(Json.string(violation.message())).append('}');
      gap = ", ";
    }
    return text.append("]}").toString();
  }
}
