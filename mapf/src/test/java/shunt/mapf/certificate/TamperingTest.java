package shunt.mapf.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.Certificate;
import shunt.mapf.CertificateChecker;
import shunt.mapf.Verdict;
import shunt.mapf.file.InputException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.validator.PlanValidator;

/** Changes each part of a good certificate in turn. */
class TamperingTest {
  private static final Pattern NUMBER = Pattern.compile("(?<=[\\[ ,])\\d+");

  @TempDir Path folder;

  @Test
  void theStoredCertificateIsAccepted() throws IOException {
    assertEquals("ACCEPTED, optimal", check(Yards.text(), Yards.instance()).toString());
  }

  @Test
  void aLowerBoundIsStillTrue() throws IOException {
    assertEquals("ACCEPTED", check(Yards.changed(": 22", ": 21"), Yards.instance()).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          : 22 | : 23 | the bound 23 exceeds the plan's cost 22
          [[0, 1], [1, 1]] | [[0, 1], [1, 2]] | core 2, [[0, 1], [1, 2]], is false: on their own
          [[0, 1], [1, 1]] | [[0, 2], [1, 1]] | is false: in the certificate's own plan
          [[0, 1], [1, 1]] | [[0, 1]] | core 2, [[0, 1]], is false
          [[0, 1], [1, 1]] | [[0, 1], [1, 1]], [[3, 0]] | core 3, [[3, 0]], is false
          [[0, 1], [1, 1]] | [[0, 1], [1, 1]], [] | core 3, [], is false
          [[0, 1], [1, 1]] | [[0, 1], [6, 1]] | names agent 6, which does not exist
          [[0, 1], [1, 1]] | [[0, 0], [1, 1]] | at step [0]: it ends before it has ruled out a total delay of 2
          "prices": [1] | "prices": [0] | at step [0]: it ends before
          "cores": [2] | "cores": [3] | at step [0, 2]: there is no core 3
          [{"rule": "force", "cores": [0]}] | [] | at step [0, 0]: it ends before
          "cores": [1] | "cores": [0] | at step [0, 1]: it ends before
          "agent": 0, "delay": 0 | "agent": 0, "delay": 1 | at step [0, 0, 0]: core 0 forces nothing
          "agent": 1 | "agent": 6 | there is no agent 6
          "agents": [0, 1] | "agents": [0] | it ends before
          "agents": [2, 3] | "agents": [1, 2, 3] | agent 1 is not there to be counted
          "total": 2 | "total": 3 | agents [2, 3] alone have a plan of total delay 2
          "total": 2 | "total": 1 | the tolls show a total delay of 1, not 2
          "total": 3 | "total": 9223372036854775 | it ends before
          [[11,1], 1, 1] | [[11,1], 2, 1] | the tolls show a total delay of -1, not 1
          [[11,1], 1, 1] | [[11,1], 1, 2] | the tolls show a total delay of 0, not 1
          [[11,1], 1, 1] | [[10,0], 1, 1] | a toll is off the map
          "crossings": [] | "crossings": [[[0,0], [2,0], 1, 1]] | a crossing has no edge
          "cores": [], "prices": [] | "cores": [2], "prices": [9] | agent 0 of another part can meet core 2
          [[11,0],[11,0], | [[11,0], | the plan is invalid: agents 4 and 5 are both on (11,1)
          [2,1] | [1,1] | the plan is invalid
          "swap" | "follow" | the plan is invalid: agent 5 follows
          sha256: | sha256:0 | for another instance: the digests differ
          """)
  void aFalseChangeIsRejectedWithItsCause(String from, String to, String cause) throws IOException {
    Verdict verdict = check(Yards.changed(from, to), Yards.instance());
    assertEquals(Verdict.Kind.REJECTED, verdict.kind());
    assertTrue(verdict.reason().orElseThrow().contains(cause), verdict::toString);
  }

  @Test
  void anotherMapOrGoalIsRejectedEvenIfThePlanFits() throws IOException {
    Instance yards = Yards.instance();
    Grid grid = (Grid) yards.graph();
    Grid wider = Grid.of(14, 3, (x, y) -> grid.isFree(x, y));
    List<Agent> turned = new ArrayList<>(yards.agents());
    Collections.swap(turned, 0, 1);
    for (Instance other :
        List.of(
            new Instance(wider, yards.agents()),
            new Instance(grid, turned),
            new Instance(grid, yards.agents().subList(0, 4)))) {
      String reason = check(Yards.text(), other).reason().orElseThrow();
      assertTrue(reason.startsWith("the certificate is for another instance"), reason);
    }
  }

  /**
   * With a dearer plan and its cost as the bound, only the argument stands between a change and a
   * false "optimal".
   */
  @Test
  void noChangeOfANumberGetsAnythingFalseAccepted() throws IOException {
    Instance instance = Yards.instance();
    Deadlines oracle = new Deadlines(instance, ConflictRule.SWAP, AtGoal.STAY);
    String dearer =
        Yards.changed("[[11,0],[11,0],", "[[11,0],[11,0],[11,0],").replace(": 22", ": 23");
    Map<Verdict.Kind, Integer> seen = new HashMap<>();
    for (String text :
        List.of(Yards.text(), dearer, dearer.replace("\"total\": 3", "\"total\": 4"))) {
      for (MatchResult number : NUMBER.matcher(text).results().toList()) {
        for (int change : new int[] {-1, 1, 5}) {
          long value = Long.parseLong(number.group()) + change;
          Certificate changed;
          try {
            changed =
                read(
                    text.substring(0, number.start()) + value + text.substring(number.end()),
                    instance);
          } catch (InputException malformed) {
            continue;
          }
          Verdict verdict = CertificateChecker.of(changed).check();
          seen.merge(verdict.kind(), 1, Integer::sum);
          if (verdict.isValid()) {
            assertEquals(
                List.of(), PlanValidator.check(instance, changed.plan(), ConflictRule.SWAP));
            assertTrue(changed.lowerBound() <= Yards.OPTIMUM);
            assertTrue(changed.cores().stream().allMatch(oracle::holds));
          }
        }
      }
    }
    assertEquals(Set.of(Verdict.Kind.ACCEPTED, Verdict.Kind.REJECTED), seen.keySet());
    assertTrue(seen.get(Verdict.Kind.REJECTED) > 500, seen::toString);
  }

  private Certificate read(String text, Instance instance) throws IOException {
    return Certificate.read(Files.writeString(folder.resolve("changed.json"), text), instance);
  }

  private Verdict check(String text, Instance instance) throws IOException {
    return CertificateChecker.of(read(text, instance)).check();
  }
}
