package shunt.bench.sweep.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.mapf.Objective;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

class ResultFileTest {
  @TempDir Path folder;

  @Test
  void theFirstFormatOpensAndItsRowsSurviveTheSecond() throws IOException {
    List<Row> rows = ResultFile.read(file(Fixture.text()));
    OptionalLong hundred = OptionalLong.of(100);
    OptionalLong makespan = OptionalLong.of(20);
    assertEquals(
        new Row(
            new Subject("yard/a", "h00000000000000a1", "yard", 10, 0, 90, 10),
            new Row.Entrant("default", Row.Solver.SHUNT, Row.Start.COLD, "", "", ""),
            new Terms(ConflictRule.SWAP, AtGoal.STAY, Objective.SUM_OF_COSTS, 10),
            new Answer(
                RunStatus.OPTIMAL,
                hundred,
                hundred,
                hundred,
                makespan,
                "seconds=0.45 cores=2",
                Trace.NONE,
                ""),
            new Row.Usage(0.5, OptionalLong.of(44), 8192),
            OptionalLong.empty(),
            "0.1.0",
            ""),
        rows.get(0));
    assertEquals("=msu3", rows.get(6).entrant().name());
    assertTrue(rows.get(1).entrant().external());

    Path copy = folder.resolve("copy.csv");
    ResultFile.forAppending(copy).append(rows);
    assertEquals(rows, ResultFile.read(copy));
  }

  @Test
  void theSecondFormatOpensAndIsWrittenAlike() throws IOException {
    List<Row> rows = ResultFile.read(file(Fixture.text(2)));
    assertEquals(AtGoal.VANISH, rows.get(0).terms().atGoal());
    assertEquals(Row.Start.WARM, rows.get(0).entrant().start());
    assertEquals(OptionalLong.of(10), rows.get(0).delay(rows.get(0).answer().cost()));
    Path copy = folder.resolve("copy.csv");
    ResultFile.forAppending(copy).append(rows);
    assertEquals(Fixture.text(2), Files.readString(copy));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLastLineCutAnywhereCostsOnlyItsOwnRow(int format) throws IOException {
    String text = Fixture.text(format);
    List<Row> rows = ResultFile.read(file(text));
    int last = rows.size() - 1;
    for (int cut = text.lastIndexOf('\n', text.length() - 2) + 1; cut < text.length() - 1; cut++) {
      Path torn = file(text.substring(0, cut));
      assertEquals(rows.subList(0, last), ResultFile.read(torn));
      if (cut % 16 == 0) {
        ResultFile.forAppending(torn).append(List.of(rows.get(last)));
        assertEquals(rows, ResultFile.read(torn));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      value = {"1|,", "2|,", "2|;"},
      delimiter = '|')
  void anEditedFileKeepsItsRowsAndItsColumns(int format, String separator) throws IOException {
    List<Row> rows = new ArrayList<>(ResultFile.read(file(Fixture.text(format))));
    String edited = "\ufeffmine," + Fixture.text(format).strip().replace("\n", "\r\nx,");
    Path file = file(edited.replace(",", separator));
    assertEquals(rows, ResultFile.read(file));
    ResultFile.forAppending(file).append(rows.subList(0, 1));
    assertEquals(
        rows.size(),
        Files.readAllLines(file).stream().filter(line -> line.startsWith("x,")).count());
    rows.add(rows.get(0));
    assertEquals(rows, ResultFile.read(file));
  }

  @Test
  void spacesAfterTheCommasAreNoPartOfAName() throws IOException {
    assertEquals(
        ResultFile.read(file(Fixture.text(2))),
        ResultFile.read(file(Fixture.text(2).replace(",", ", "))));
  }

  @Test
  void textThatStartsLikeAFormulaStaysText() throws IOException {
    for (String text : List.of("=1+1", "+1", "-1", "@SUM(A1)", "'a", " =1", "=\"a\",b", "a;=1")) {
      String line = CsvLines.line(List.of(text));
      assertFalse(line.matches("(?s)\"?[=+@ -].*|[^\"].*;.*"), line);
      assertEquals(text, Table.read(file("name\n" + line)).get(0).verbatim("name"));
    }
    assertEquals("' =1\n", CsvLines.line(List.of("\t=1")));
  }

  @Test
  void errorsNameTheLineAndTheCause() throws IOException {
    String text = Fixture.text();
    assertError(
        "2: format 3 needs a later Shunt; this one reads up to 2",
        text.replace(",1\n", ",3\n").replace("peak_mb", "renamed"));
    assertError("4: seconds: expected a number, not 'NaN'", text.replace(",3.5,", ",NaN,"));
    assertError("4: expected 25 fields, but found 24", text.replace(",3.5,", ","));
    assertError("1: expected a header with the column 'cost'", text.replace(",cost,", ",price,"));
    assertError("1: expected a header with the column 'format'", "my notes");
  }

  private void assertError(String message, String text) throws IOException {
    Path file = file(text);
    ReadException failure = assertThrows(ReadException.class, () -> ResultFile.read(file));
    assertEquals(file + ":" + message, failure.getMessage());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("runs.csv"), text);
  }
}
