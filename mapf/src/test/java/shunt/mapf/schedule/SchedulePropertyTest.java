package shunt.mapf.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.file.PlanReader;
import shunt.mapf.io.Json;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.schedule.LateFleet.Fate;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;
import shunt.mapf.writer.PlanFormat;
import shunt.mapf.writer.PlanWriter;

/** Schedules of crowded random plans, run by robots that are late at random. */
class SchedulePropertyTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private record Sample(Instance instance, Plan plan, AtGoal atGoal) {
    JsonNode schedule() throws IOException {
      StringWriter out = new StringWriter();
      PlanWriter.of(instance, plan, atGoal).write(PlanFormat.SCHEDULE, out);
      return JSON.readTree(out.toString());
    }
  }

  @Test
  void lateRobotsArriveUnlessThePlanRotates() throws IOException {
    Random random = new Random(1);
    int rotations = 0;
    int orders = 0;
    for (int round = 0; round < 600; round++) {
      ConflictRule rule = random.nextInt(3) == 0 ? ConflictRule.FOLLOW : ConflictRule.SWAP;
      Sample sample = wander(random, rule);
      if (rotates(sample.plan())) {
        assertEquals(ConflictRule.SWAP, rule);
        assertThrows(IllegalArgumentException.class, sample::schedule);
        rotations++;
        continue;
      }
      JsonNode schedule = sample.schedule();
      orders += schedule.findValues("after").stream().mapToInt(JsonNode::size).sum();
      for (int run = 0; run < 10; run++) {
        LateFleet fleet = new LateFleet(schedule);
        assertEquals(Fate.ARRIVED, fleet.run(random), schedule::toString);
        for (int agent = 0; agent < sample.plan().agentCount(); agent++) {
          StringBuilder goal = new StringBuilder();
          Json.appendVertex(
              goal, sample.instance().graph(), sample.instance().agents().get(agent).goal());
          assertEquals(goal.toString(), fleet.place(agent).toString());
        }
      }
    }
    assertTrue(rotations >= 20 && orders >= 1000, rotations + " rotations, " + orders + " orders");
  }

  @Test
  void validationRejectsExactlyTheSchedulesThatCanGoWrong() throws IOException {
    Random random = new Random(2);
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    for (int round = 0; round < 600; round++) {
      Sample sample = wander(random, ConflictRule.SWAP);
      if (!rotates(sample.plan())) {
        JsonNode schedule = sample.schedule();
        tamper(schedule, random);
        Path file = Files.writeString(folder.resolve("schedule"), schedule.toString());
        List<Violation> faults =
            PlanReader.read(file, sample.instance())
                .violations(ConflictRule.FOLLOW, sample.atGoal());
        Fate worst = worstFate(schedule);
        assertEquals(worst == Fate.ARRIVED, faults.isEmpty(), () -> faults + " in " + schedule);
        fates.merge(worst, 1, Integer::sum);
      }
    }
    assertTrue(fates.size() == 3 && Collections.min(fates.values()) >= 20, fates::toString);
  }

  /** Drops the orders of one move, or gives it another, or leaves all as it is. */
  private static void tamper(JsonNode schedule, Random random) {
    List<JsonNode> orders = schedule.findValues("after");
    int agent = random.nextInt(schedule.get("agents").size());
    int moves = schedule.get("agents").get(agent).get("moves").size();
    if (moves > 0) {
      ArrayNode after = (ArrayNode) orders.get(random.nextInt(orders.size()));
      switch (random.nextInt(3)) {
        case 0 -> after.removeAll();
        case 1 -> after.addArray().add(agent).add(random.nextInt(moves));
        default -> {}
      }
    }
  }

  private static Fate worstFate(JsonNode schedule) {
    Fate fate = new LateFleet(schedule).runWithBreakdown(-1, -1);
    JsonNode agents = schedule.get("agents");
    for (int agent = 0; agent < agents.size(); agent++) {
      for (int move = 0;
          move < agents.get(agent).get("moves").size() && fate == Fate.ARRIVED;
          move++) {
        fate = new LateFleet(schedule).runWithBreakdown(agent, move);
      }
    }
    return fate;
  }

  /** Returns a valid plan of random steps, some of whose paths end early, and its instance. */
  private static Sample wander(Random random, ConflictRule rule) {
    Graph graph = SmallInstances.any(random).graph();
    AtGoal atGoal = random.nextBoolean() ? AtGoal.STAY : AtGoal.VANISH;
    List<Integer> starts =
        new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(starts, random);
    int[][] paths = new int[Math.min(starts.size(), 3 + random.nextInt(3))][];
    Arrays.setAll(paths, agent -> new int[] {starts.get(agent)});
    int[] lengths = random.ints(paths.length, 1, 12).toArray();
    for (int time = 1, tries = 0; time < 12; tries++) {
      int[][] longer = paths.clone();
      for (int agent = 0; agent < paths.length; agent++) {
        if (time < lengths[agent]) {
          int here = paths[agent][time - 1];
          // Ever more agents wait, until the step is legal.
          boolean waits = graph.outDegree(here) == 0 || random.nextInt(40) <= tries;
          longer[agent] = Arrays.copyOf(paths[agent], time + 1);
          longer[agent][time] =
              waits ? here : graph.successor(here, random.nextInt(graph.outDegree(here)));
        }
      }
      if (PlanValidator.check(instanceOf(graph, longer), Plan.of(longer), rule, atGoal).isEmpty()) {
        paths = longer;
        time++;
        tries = 0;
      }
    }
    return new Sample(instanceOf(graph, paths), Plan.of(paths), atGoal);
  }

  private static Instance instanceOf(Graph graph, int[][] paths) {
    Instance.Builder builder = Instance.on(graph);
    for (int[] path : paths) {
      builder.agent(path[0], path[path.length - 1]);
    }
    return builder.build();
  }

  /** By definition: in some step, some agents move and yet fill the same vertices as before. */
  private static boolean rotates(Plan plan) {
    for (int time = 1; time <= plan.makespan(); time++) {
      for (int subset = 1; subset < 1 << plan.agentCount(); subset++) {
        Set<Integer> before = new HashSet<>();
        Set<Integer> after = new HashSet<>();
        for (int agent = 0; agent < plan.agentCount(); agent++) {
          if ((subset >> agent & 1) == 1
              && plan.vertexAt(agent, time - 1) != plan.vertexAt(agent, time)) {
            before.add(plan.vertexAt(agent, time - 1));
            after.add(plan.vertexAt(agent, time));
          }
        }
        if (!before.isEmpty() && before.equals(after)) {
          return true;
        }
      }
    }
    return false;
  }
}
