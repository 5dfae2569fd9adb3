package shunt.mapf.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/** Makes an instance of a plan that came without one: agents start and end where their paths do. */
final class PlannedAgents {
  private PlannedAgents() {}

  static Instance of(PlanDraft draft, Plan plan) throws ReadException {
    Graph graph = draft.instance().graph();
    List<Agent> agents = new ArrayList<>();
    Map<Integer, String> starters = new HashMap<>();
    for (int index = 0; index < plan.agentCount(); index++) {
      String name = draft.name(index);
      int start = plan.vertexAt(index, 0);
      if (start < 0) {
        String cause =
            draft
                .stray(start)
                .map(place -> "starts on " + place.label() + ", which is " + place.whyNotOn(graph))
                .orElse("has no path");
        throw new ReadException(
            draft.file(), 0, "agent " + name + " " + cause + "; is the plan for this map?");
      }
      String other = starters.put(start, name);
      if (other != null) {
        throw new ReadException(
            draft.file(),
            0,
            "agents " + other + " and " + name + " both start on " + graph.name(start));
      }
      int arrival = plan.cost(index);
      while (plan.vertexAt(index, arrival) < 0) {
        arrival--;
      }
      agents.add(new Agent(name, start, plan.vertexAt(index, arrival)));
    }
    return new Instance(graph, agents);
  }
}
