package shunt.bench.sweep.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.io.table.CsvLines;

class CrossCheckTest {
  private static final String HEADER = "instance,agents,conflicts,optimum\n";

  @TempDir Path folder;

  @Test
  void agreementAndAnotherSolversCrashAreNoFault() throws IOException {
    String table = HEADER + "data/yard/a,10,swap,100\nyard/a,10,follow,7\nc,30,swap,345\n";
    assertEquals(List.of(), faults(Fixture.text(), table + "other/a,10,swap,7\n"));
  }

  @Test
  void optimaThatDifferAreAFaultEvenIfOneCameLate() throws IOException {
    assertEquals(
        List.of(
            "yard/b with 20 agents, swap: default says that the cost is at least 210, but peer"
                + " has 209"),
        faults(Fixture.text().replace("late,210,210", "late,209,209"), HEADER));
  }

  @Test
  void aPlanRefutesUnsolvable() throws IOException {
    assertEquals(
        List.of("hall/c with 30 agents, swap: peer says that no plan exists, but default has 350"),
        faults(Fixture.text().replace("timeout", "unsolvable"), HEADER));
  }

  @Test
  void theExpectedOptimumLiesBetweenBoundAndCost() throws IOException {
    for (String optimum : List.of("339", "351", "unsolvable")) {
      assertEquals(1, faults(Fixture.text(), HEADER + "x/hall/c,30,swap," + optimum).size());
    }
    for (String optimum : List.of("340", "350")) {
      assertEquals(0, faults(Fixture.text(), HEADER + "x/hall/c,30,swap," + optimum).size());
    }
  }

  @Test
  void namesakesWithOtherContentAreNotCompared() throws IOException {
    String text = Fixture.text().replace("late,210,210", "late,209,209");
    assertEquals(List.of(), faults(text.replace("b2,./peer", "b3,./peer"), HEADER));
  }

  @Test
  void plansOfLeastMakespanMustAgreeOnTheirSumOfCosts() throws IOException {
    String row = "a/b,2,%s,optimal,5,5,1,1,swap,makespan,9,99,%d,5,a,0,9,0,h1,,,,,0.1.0,1\n";
    String rows = CsvLines.line(RowFormat.REQUIRED) + row.formatted("x", 8) + row.formatted("y", 9);
    assertEquals(
        List.of("a/b with 2 agents, swap: y says that the sum of costs is at least 9, but x has 8"),
        faults(rows, HEADER));
  }

  @Test
  void aCrashOfShuntIsAFault() throws IOException {
    assertEquals(1, faults(Fixture.text().replace("unknown", "crashed"), HEADER).size());
  }

  private List<String> faults(String rows, String optima) throws IOException {
    return CrossCheck.faults(
        ResultFile.read(Files.writeString(folder.resolve("runs.csv"), rows)),
        Optima.read(
            Files.writeString(folder.resolve("optima.csv"), optima), warning -> fail(warning)));
  }
}
