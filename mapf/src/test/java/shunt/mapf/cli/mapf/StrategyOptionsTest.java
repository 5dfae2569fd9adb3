package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.ProgramRun.example;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.mapf.cli.ProgramRun;

class StrategyOptionsTest {
  private static ProgramRun solve(String options) {
    return ProgramRun.of(
        Stream.concat(
                Stream.of("solve", example("junction.yaml")), Arrays.stream(options.split(" ")))
            .toArray());
  }

  private static String costs(ProgramRun run) {
    assertEquals(0, run.code(), run.err());
    return run.out().replaceAll("(?s).*(sum of costs +\\d+).*", "$1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--watch-binaries --amo native --redundant h11,h3 --conflict-encoding shift",
        "--improver off",
        "--strategy stepwise --improver off",
        "--strategy two-phase --phase1 oll --amo bitwise --redundant none",
        "--strategy stepwise --conflict-encoding pairwise --bound-encoding modulo-totalizer"
      })
  void aVariantFindsTheDefaultsOptimum(String options) {
    assertEquals(costs(solve("--strategy grow")), costs(solve(options)));
  }

  @Test
  void statsAddsATableOrAJsonField() {
    assertTrue(solve("--stats").out().matches("(?s).*\nfamily +constraints .*\nlearnt +\\d+ .*"));
    assertTrue(
        solve("--stats --json --strategy two-phase")
            .out()
            .matches(".*}, \"attribution\": \\[.*\\{\"family\": \"C1\", \"constraints\": .*}]}\n"));
    assertFalse(solve("--json").out().contains("attribution"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--amo ladder | grow takes only amo native",
        "--redundant h3 | grow takes only redundant h3,h11",
        "--conflict-encoding pairwise | grow takes only conflict-encoding shift",
        "--bound-encoding network | bound-encoding applies only to",
        "--strategy two-phase --phase2 oll --bound-encoding network | bound-encoding applies only",
        "--strategy two-phase --redundant h3,none | --redundant takes any of",
        "--strategy stepwise --phase1 lsu | phase1 and phase2 apply only",
        "--strategy stepwise --conflict-encoding traversal | the traversal encoding needs a grid",
        "--strategy asp --amo ladder | asp takes only amo native",
        "--strategy asp --redundant h3 | redundant does not apply to asp",
        "--strategy asp --conflict-encoding pairwise | asp takes only conflict-encoding shift or",
        "--strategy asp --stats | stats and watch-binaries need",
        "--clingo clingo | clingo applies only to the asp strategy"
      })
  void anOptionThatCannotBeHonouredIsRefused(String options, String message) {
    ProgramRun run = solve(options);
    assertEquals(2, run.code());
    assertTrue(run.err().startsWith("shunt: " + message), run.err());
  }
}
