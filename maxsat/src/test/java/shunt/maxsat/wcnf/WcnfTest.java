package shunt.maxsat.wcnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.maxsat.Algorithm;
import shunt.maxsat.MaxSatSolver;
import shunt.sat.SatSolver;
import shunt.sat.dimacs.DimacsException;

class WcnfTest {
  private static Wcnf read(String text) throws IOException {
    byte[] bytes = text.replace(';', '\n').getBytes(UTF_8);
    return Wcnf.read(new ByteArrayInputStream(bytes), warning -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p wcnf 2 3 10;10 1 2 0;3 -1 0;4 -2 0            | 3
          p wcnf 2 3 10;11 1 0;9 -1 0;9 -1 -1 0           | 18
          p wcnf 2 3;1 1 2 0;3 -1 0;4 -2 0                | 1
          c 2022;h 1 2 0;3 -1 0;4 -2 0                    | 3
          p cnf 1 3;1 0;-1 0;-1 0                         | 1
          c nothing at all                                | 0
          5 0;0 1 0;0 -1 0;7 1 -1 0                       | 5
          4611686018427387904 1 0;4611686018427387904 -1 0 | 4611686018427387904
          9223372036854775807 1 0;9223372036854775807 -1 0 | 9223372036854775807
          h -1 0;9223372036854775807 1 0;9223372036854775807 1 0 | 18446744073709551614
          h -1 0;18446744073709551614 1 0                 | 18446744073709551614
          h 1 2 0;9223372036854775809 -1 0;5 -2 0         | 5
          h 0;1 1 0                                       | -1
          h 1 0;9223372036854775807 -1 0                  | 9223372036854775807
          h -1 0;h -2 0;9223372036854775806 1 0;1 2 0     | 9223372036854775807
          p wcnf 1 2 18446744073709551615;18446744073709551615 1 0;2 -1 0 | 2
          """)
  void readsEachForm(String text, BigInteger expected) throws IOException {
    long optimum = expected.longValue();
    for (Algorithm algorithm : new Algorithm[] {Algorithm.OLL, Algorithm.LSU}) {
      SatSolver sat = new SatSolver();
      MaxSatSolver solver = new MaxSatSolver(sat, algorithm);
      Wcnf formula = read(text);
      formula.addTo(sat, solver);
      solver.solve();
      assertEquals(optimum, solver.cost().orElse(-1));
      assertEquals(optimum, solver.hasModel() ? formula.cost(solver::value) : -1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          h 1 0;-3 1 0                  | 2 | expected a weight, a whole number of 0 or more, but found '-3'
          1.5 1 0                       | 1 | expected a weight, a whole number of 0 or more, but found '1.5'
          hard 1 0                      | 1 | expected 'h' or a weight, but found 'hard'
          18446744073709551616 1 0      | 1 | 18446744073709551616 is too large for a weight
          1 1 0;18446744073709551615 1 0 | 2 | the soft weights add up to more than 2^64 - 2
          9223372036854775807 1 0;9223372036854775807 1 0;1 2 0 | 3 | the soft weights add up to more than 2^64 - 2
          p wcnf 1 1 top                | 1 | expected the weight of hard clauses, a whole number of 0 or more, but found 'top'
          p cnf 1 1;h 1 0               | 2 | expected a literal or 0, but found 'h'
          h 1 0;3                       | 2 | the last clause has no closing 0; was the file cut off?
          """)
  void namesLineAndCause(String text, int line, String message) {
    DimacsException error = assertThrows(DimacsException.class, () -> read(text));
    assertEquals(line + ": " + message, error.line() + ": " + error.getMessage());
  }
}
