package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import shunt.mapf.Objective;
import shunt.mapf.io.Words;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/** The plan that a page shows, written as the JSON that its script reads. */
public record PageData(
    Instance instance,
    Plan plan,
    ConflictRule rule,
    AtGoal atGoal,
    List<Violation> violations,
    List<DelayCore> cores) {

  /** What is known of the optimum: a proven lower bound, and one that a file merely states. */
  public record Bound(Objective objective, long proven, OptionalLong stated) {
    public static final Bound NONE = new Bound(Objective.SUM_OF_COSTS, 0, OptionalLong.empty());
  }

  void write(Backdrop backdrop, String title, Bound bound, Writer out) throws IOException {
    int[] distances = backdrop.distances;
    int[][] paths = new int[distances.length][];
    for (int agent = 0; agent < paths.length; agent++) {
      paths[agent] = drawablePath(agent);
    }
    try (JsonGenerator json = ScriptSafeJson.generator(out)) {
      json.writeStartObject();
      json.writeStringField("title", title);
      json.writeStringField("rule", Words.of(rule));
      json.writeBooleanField("vanishes", atGoal == AtGoal.VANISH);
      json.writeNumberField("sumOfCosts", plan.sumOfCosts());
      json.writeNumberField("makespan", plan.makespan());
      writeBound(json, bound, distances);
      json.writeRaw("," + backdrop.mapField);
      writeAgents(json, paths, distances);
      writeFaults(json, paths);
      json.writeEndObject();
    }
  }

  /** An agent with no path stays on its start, and one that leaves the graph where it last was. */
  private int[] drawablePath(int agent) {
    int last = instance.agents().get(agent).start();
    int[] path = agent < plan.agentCount() ? plan.path(agent) : new int[] {last};
    for (int time = 0; time < path.length; time++) {
      if (path[time] >= 0 && path[time] < instance.graph().vertexCount()) {
        last = path[time];
      }
      path[time] = last;
    }
    return path;
  }

  private static void writeBound(JsonGenerator json, Bound bound, int[] distances)
      throws IOException {
    boolean boundsMakespan = bound.objective() == Objective.MAKESPAN;
    long unhindered = 0;
    for (int distance : distances) {
      if (distance != ShortestDistances.UNREACHABLE) {
        unhindered = boundsMakespan ? Math.max(unhindered, distance) : unhindered + distance;
      }
    }
    json.writeBooleanField("boundsMakespan", boundsMakespan);
    json.writeNumberField("lowerBound", Math.max(unhindered, bound.proven()));
    if (bound.stated().isPresent()) {
      json.writeNumberField("statedBound", bound.stated().getAsLong());
    }
  }

  private void writeAgents(JsonGenerator json, int[][] paths, int[] distances) throws IOException {
    int[] delays = new int[paths.length];
    Arrays.setAll(delays, agent -> paths[agent].length - 1 - distances[agent]);
    Map<Integer, Reason> reasons = Reason.byAgent(cores, delays);
    json.writeArrayFieldStart("agents");
    for (int index = 0; index < paths.length; index++) {
      Agent agent = instance.agents().get(index);
      json.writeStartObject();
      json.writeStringField("name", agent.name());
      json.writeNumberField("start", agent.start());
      json.writeNumberField("goal", agent.goal());
      if (distances[index] == ShortestDistances.UNREACHABLE) {
        json.writeNullField("distance");
      } else {
        json.writeNumberField("distance", distances[index]);
      }
      Reason reason = reasons.get(index);
      if (reason != null) {
        reason.write(index, json);
      }
      json.writeFieldName("path");
      json.writeArray(paths[index], 0, paths[index].length);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeFaults(JsonGenerator json, int[][] paths) throws IOException {
    json.writeBooleanField("hasMoreFaults", violations.size() == PlanValidator.MAX_VIOLATIONS);
    json.writeArrayFieldStart("faults");
    for (Violation violation : violations) {
      // A swap is shown halfway along the edge, where the two meet.
      boolean isSwap = violation.kind() == Violation.Kind.SWAP_CONFLICT;
      json.writeStartObject();
      json.writeStringField("text", violation.message());
      json.writeNumberField("time", violation.time() - (isSwap ? 0.5 : 0));
      json.writeArrayFieldStart("agents");
      for (int agent : violation.agents()) {
        json.writeNumber(agent);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("vertices");
      for (int i = 0; i < Math.min(violation.agents().size(), isSwap ? 2 : 1); i++) {
        int[] path = paths[violation.agents().get(i)];
        json.writeNumber(path[Math.min(violation.time(), path.length - 1)]);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
