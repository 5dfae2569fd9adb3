package shunt.sat.dimacs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class CnfTest {
  private final List<String> warnings = new ArrayList<>();

  private Cnf read(String text) throws IOException {
    return Cnf.read(new ByteArrayInputStream(text.getBytes(UTF_8)), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 3 2\n1 -2 0\n2 3 0\n",
        "p cnf 3 2\n1 -2 0 2 3 0",
        "c é\np  cnf\t3 2 \n\n1\nc between\n-2\n0 c after\n  +2 3 0\nc last",
        "\ufeffp cnf 3 2\r\n1 -2 0\r\n2 3 0\r\n\u001a",
        "c old Mac\rp cnf 3 2\r1 -2 0\r2 3 0\r",
        "p cnf 3 2\n1 -2 0\n2 3 0\n%\n0\n",
        "p cnf 3 3\n1 -2 1 0\n3 -3 0\n2 3 0\n"
      })
  void readsEverySpellingOfOneFormula(String text) throws IOException {
    Cnf formula = read(text);
    assertArrayEquals(
        new int[] {3, 4, 5, 7},
        IntStream.range(0, 8)
            .filter(row -> formula.isSatisfiedBy(v -> (row >> (v - 1) & 1) != 0))
            .toArray());
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          c nothing                   | 0 | it has no 'p cnf' header and no clause
          c;1 2 0                     | 2 | expected the header 'p cnf', but found '1'
          p dnf 1 1                   | 1 | expected 'p cnf' or 'p wcnf', but found 'p dnf'
          p wcnf 1 1;1 1 0            | 1 | this is a weighted formula, for a MaxSAT solver
          p cnf 3;1 0                 | 1 | the header lacks the number of clauses
          p cnf -3 1                  | 1 | expected the number of variables, a whole number of 0 or more, but found '-3'
          p cnf 9223372036854775808 1 | 1 | 9223372036854775808 is too large for the number of variables
          p cnf 1 1 1 0               | 1 | expected the header to end, but found '1'
          p cnf 2 1;;1 x2 0           | 3 | expected a literal or 0, but found 'x2'
          p cnf 2 1;1 -2.5 0          | 2 | expected a literal or 0, but found '-2.5'
          p cnf 2 1;1 - 2 0           | 2 | expected a literal or 0, but found '-'
          p cnf 2 1;1 -0 2 0          | 2 | expected a literal or 0, but found '-0'
          p cnf 2 1;1 0;p cnf 2 1     | 3 | expected a literal or 0, but found 'p'
          p cnf 2 1;-2147483648 0     | 2 | variable 2147483648 is above the highest, 2147483647
          p cnf 2 3;1 0;1;2           | 3 | the last clause has no closing 0; was the file cut off?
          """)
  void namesLineAndCause(String text, int line, String message) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      DimacsException error =
          assertThrows(DimacsException.class, () -> read(text.replace(";", ending)));
      assertEquals(line + ": " + message, error.line() + ": " + error.getMessage());
    }
  }

  @Test
  void warnsOfWhatIsOdd() throws IOException {
    read("p cnf 1 5\n1 2 0\n");
    read("p cnf 2 2\n1 0 2");
    assertEquals(
        List.of(
            "the header counts 5 clauses, but the file has 1",
            "the header counts 1 variables, but the highest is 2",
            "the last clause has no closing 0"),
        warnings);
  }

  @Test
  void takesNoClausesAndEmptyOnes() throws IOException {
    assertTrue(read("p cnf 0 0").isSatisfiedBy(v -> false));
    assertFalse(read("p cnf 0 1\n0").isSatisfiedBy(v -> false));
  }

  @Test
  void makesNoVariablesForAHeader() throws IOException {
    SatSolver solver = new SatSolver();
    Cnf formula = read("p cnf 2000000000 1\n2 0");
    formula.addTo(solver);
    assertEquals(2, solver.variableCount());
    assertEquals(2, formula.numbering().highestReported());
  }

  @Test
  void renumbersSparseVariablesAndProvesInTheFilesNumbers() throws IOException {
    Cnf formula = read("p cnf 2147483647 3\n-7 0\n7 2147483647 0\n-2147483647 0");
    StringWriter proof = new StringWriter();
    SatSolver solver = new SatSolver();
    solver.setProof(new DratWriter(proof, formula.numbering()));
    formula.addTo(solver);
    assertEquals(Outcome.UNSATISFIABLE, solver.solve());
    assertEquals(2, solver.variableCount());
    assertEquals("2147483647 0\n0\n", proof.toString());
  }
}
