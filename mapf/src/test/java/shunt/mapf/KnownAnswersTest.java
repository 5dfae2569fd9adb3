package shunt.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/** Answers that exhaustive search and other solvers gave on the shared data. */
class KnownAnswersTest {
  private static final Path DATA =
      Path.of(System.getProperty("shunt.root"), "..", "shared", "data");

  @BeforeEach
  void requireData() {
    assumeTrue(Files.isDirectory(DATA), "the shared data is absent");
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(DATA.resolve(file)).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"GROW", "TWO_PHASE", "STEPWISE"})
  void puzzles(Strategy strategy) throws IOException {
    for (String[] row : rows("puzzles/expected.csv")) {
      if (strategy != Strategy.GROW && row[2].matches("\\d+") && Integer.parseInt(row[2]) > 50) {
        continue; // A delay of dozens takes the complete encodings up to a minute.
      }
      Path stem = DATA.resolve("puzzles").resolve(row[0]);
      Instance instance =
          InstanceReader.read(List.of(Path.of(stem + ".map"), Path.of(stem + ".scen")));
      int column = 2;
      for (Objective objective : List.of(Objective.SUM_OF_COSTS, Objective.MAKESPAN)) {
        for (ConflictRule rule : List.of(ConflictRule.SWAP, ConflictRule.FOLLOW)) {
          SolveOptions options =
              SolveOptions.builder()
                  .strategy(strategy)
                  .objective(objective)
                  .conflicts(rule)
                  .build();
          Result result = new MapfSolver(options).solve(instance);
          assertEquals(
              row[column++], answer(result, objective), row[0] + " " + objective + " " + rule);
        }
      }
    }
  }

  /** Takes every seventh of the instances that a second solver confirmed and that are not large. */
  @Test
  void optima() throws IOException {
    List<String[]> rows =
        rows("optima.csv").stream()
            .filter(
                row ->
                    row[4].contains(" ")
                        && Integer.parseInt(row[1]) <= (row[0].contains("WH") ? 12 : 40))
            .toList();
    assertTrue(rows.size() > 70);
    for (int i = 0; i < rows.size(); i += 7) {
      String[] row = rows.get(i);
      Path stem = DATA.resolve(row[0]);
      List<Path> files =
          row[0].startsWith("paper")
              ? List.of(Path.of(stem + ".map"), Path.of(stem + ".agents"))
              : List.of(Path.of(stem + ".scen"));
      ConflictRule rule = ConflictRule.valueOf(row[2].toUpperCase(Locale.ROOT));
      Result result =
          new MapfSolver(SolveOptions.builder().conflicts(rule).build())
              .solve(InstanceReader.read(files, Integer.parseInt(row[1])));
      assertEquals(row[3], answer(result, Objective.SUM_OF_COSTS), String.join(",", row));
    }
  }

  private static String answer(Result result, Objective objective) {
    if (result.status() != Status.OPTIMAL) {
      return result.status().name().toLowerCase(Locale.ROOT);
    }
    Plan plan = result.plan().orElseThrow();
    return Long.toString(objective == Objective.MAKESPAN ? plan.makespan() : plan.sumOfCosts());
  }
}
