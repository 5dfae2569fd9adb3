package shunt.mapf.writer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.file.PlanFile;
import shunt.mapf.file.PlanReader;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.model.Roadmap;

class PlanWriterTest {
  private static final Instance INSTANCE =
      Instance.on(Grid.of("...", "...")).agent(0, 0, 2, 1).agent(0, 1, 0, 1).build();
  private static final Plan PLAN = Plan.of(new int[] {0, 1, 2, 5}, new int[] {3});
  private static final PlanWriter WRITER = PlanWriter.of(INSTANCE, PLAN);

  @TempDir Path folder;

  private static String text(PlanWriter writer, PlanFormat format) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(format, out);
    return out.toString();
  }

  @Test
  void json() throws IOException {
    assertEquals(
        """
        {
          "format": "shunt-plan",
          "version": 1,
          "status": null,
          "objective": null,
          "conflicts": null,
          "sumOfCosts": 3,
          "makespan": 3,
          "lowerBound": null,
          "paths": [
            [[0,0],[1,0],[2,0],[2,1]],
            [[0,1]]]
        }
        """,
        text(WRITER, PlanFormat.JSON));
  }

  @Test
  void pathsPutTheRowFirstAndStepsTheColumn() throws IOException {
    assertEquals(
        "Agent 0: (0,0)->(0,1)->(0,2)->(1,2)->\nAgent 1: (1,0)->\n",
        text(WRITER, PlanFormat.PATHS));
    assertEquals(
        "0:(0,0),(0,1),\n1:(1,0),(0,1),\n2:(2,0),(0,1),\n3:(2,1),(0,1),\n",
        text(WRITER, PlanFormat.STEPS));
  }

  @Test
  void yaml() throws IOException {
    Instance instance = Instance.on(INSTANCE.graph()).agent(1, 0, 2, 0).build();
    PlanWriter writer = PlanWriter.of(instance, Plan.of(new int[] {1, 2}));
    assertEquals(
        """
        statistics:
          cost: 1
          makespan: 1
          runtime: 1.050
        schedule:
          agent0:
            - x: 1
              y: 0
              t: 0
            - x: 2
              y: 0
              t: 1
        """,
        text(writer.foundIn(Duration.ofMillis(1050)), PlanFormat.YAML));
  }

  @Test
  void tracker() throws IOException {
    assertEquals(
        """
        map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan,flip_up_down
        room-32-32-4,even,12,2,,,"2rd
        ",TRUE
        """,
        text(WRITER.named("room-32-32-4-even-12"), PlanFormat.TRACKER));
    assertTrue(
        text(WRITER.named("=a,\"b"), PlanFormat.TRACKER).contains("\n\"'=a,\"\"b\",custom,0,2,"));
  }

  private void assertReadBack(Instance instance, Plan plan, PlanFormat format) throws IOException {
    Path file = folder.resolve("plan");
    PlanWriter.of(instance, plan).write(format, file);
    PlanFile read = PlanReader.read(file, instance);
    assertEquals(plan, read.plan(), format.name());
    assertEquals(List.of(), read.violations(ConflictRule.SWAP), format.name());
  }

  @Test
  void everyFormatReadsBack() throws IOException {
    Instance resting = Instance.on(INSTANCE.graph()).agent(2, 2).agent(0, 0).agent(5, 5).build();
    Plan tour = Plan.of(new int[] {2}, new int[] {0, 0, 0, 1, 4, 3, 0}, new int[] {5});
    // A schedule keeps no waits.
    for (PlanFormat format : EnumSet.complementOf(EnumSet.of(PlanFormat.SCHEDULE))) {
      assertReadBack(INSTANCE, PLAN, format);
      assertReadBack(resting, tour, format);
    }
  }

  @Test
  void agentsThatVanishAreRecordedOrRefused() throws IOException {
    PlanWriter writer = PlanWriter.of(INSTANCE, PLAN, AtGoal.VANISH);
    Path file = folder.resolve("plan");
    writer.write(PlanFormat.JSON, file);
    assertEquals(AtGoal.VANISH, PlanReader.read(file, INSTANCE).atGoal());
    assertThrows(IllegalArgumentException.class, () -> text(writer, PlanFormat.STEPS));
    assertThrows(IllegalArgumentException.class, () -> text(writer, PlanFormat.TRACKER));
  }

  @Test
  void namesStayTextAndOnlySomeFormatsHoldThem() throws IOException {
    List<String> names =
        List.of("no", "null", "~", "007", "12", "a: b", "#\"\\\n", "*x", "Łódź 🚋", " ", "");
    Roadmap.Builder builder = Roadmap.builder();
    List<Agent> agents = new ArrayList<>();
    int[][] paths = new int[names.size()][];
    for (int i = 0; i < paths.length; i++) {
      builder.vertex(names.get(i));
      agents.add(new Agent(names.get(i), i, i));
      paths[i] = new int[] {i};
    }
    Instance instance = new Instance(builder.build(), agents);
    assertReadBack(instance, Plan.of(paths), PlanFormat.JSON);
    assertReadBack(instance, Plan.of(paths), PlanFormat.YAML);
    assertThrows(
        IllegalArgumentException.class,
        () -> text(PlanWriter.of(instance, Plan.of(paths)), PlanFormat.STEPS));
  }
}
