package shunt.bench.sweep.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.Objective;
import shunt.mapf.file.InputException;
import shunt.mapf.model.ConflictRule;

class ResultFileTest {
  @TempDir Path folder;

  @Test
  void theFirstFormatOpensAndIsWrittenAlike() throws IOException {
    List<Row> rows = ResultFile.read(file(Fixture.text()));
    OptionalLong hundred = OptionalLong.of(100);
    OptionalLong makespan = OptionalLong.of(20);
    assertEquals(
        new Row(
            new Subject("yard/a", "h00000000000000a1", "yard", 10, 0, 90, 10),
            new Row.Entrant("default", "", ""),
            new Terms(ConflictRule.SWAP, Objective.SUM_OF_COSTS, 10),
            new Answer(
                RunStatus.OPTIMAL, hundred, hundred, hundred, makespan, "seconds=0.45 cores=2", ""),
            new Row.Usage(0.5, OptionalLong.of(44), 8192),
            "0.1.0"),
        rows.get(0));
    assertEquals(new Row.Entrant("=msu3", "--algorithm msu3", ""), rows.get(6).entrant());

    Path copy = folder.resolve("copy.csv");
    ResultFile.forAppending(copy).append(rows);
    assertEquals(Fixture.text(), Files.readString(copy));
  }

  @Test
  void aLastLineCutAnywhereCostsOnlyItsOwnRow() throws IOException {
    String text = Fixture.text();
    List<Row> rows = ResultFile.read(file(text));
    int last = rows.size() - 1;
    for (int cut = text.lastIndexOf('\n', text.length() - 2) + 1; cut < text.length() - 1; cut++) {
      Path torn = file(text.substring(0, cut));
      assertEquals(rows.subList(0, last), ResultFile.read(torn));
      if (cut % 16 == 0) {
        ResultFile.forAppending(torn).append(List.of(rows.get(last)));
        assertEquals(text, Files.readString(torn));
      }
    }
  }

  @Test
  void anEditedFileKeepsItsRowsAndItsColumns() throws IOException {
    List<Row> rows = ResultFile.read(file(Fixture.text()));
    String edited = "\ufeffmine," + Fixture.text().strip().replace("\n", "\r\nx,");
    Path file = file(edited);
    assertEquals(rows, ResultFile.read(file));
    ResultFile.forAppending(file).append(rows.subList(0, 1));
    assertTrue(Files.readString(file).startsWith(edited + "\n,yard/a,"));
    assertEquals(rows.size() + 1, ResultFile.read(file).size());
  }

  @Test
  void textThatStartsLikeAFormulaStaysText() throws IOException {
    for (String text : List.of("=1+1", "+1", "-1", "@SUM(A1)", "'a", " =1", "=\"a\",b", "a;=1")) {
      String line = Csv.line(List.of(text));
      assertFalse(line.matches("(?s)\"?[=+@ -].*|[^\"].*;.*"), line);
      assertEquals(text, Csv.read(file("name\n" + line)).get(0).text("name"));
    }
    assertEquals("' =1\n", Csv.line(List.of("\t=1")));
  }

  @Test
  void errorsNameTheLineAndTheCause() throws IOException {
    String text = Fixture.text();
    assertError(
        "2: format 2 needs a later Shunt; this one reads 1",
        text.replace(",1\n", ",2\n").replace("peak_mb", "renamed"));
    assertError("4: seconds: expected a number, not 'NaN'", text.replace(",3.5,", ",NaN,"));
    assertError("4: expected 25 fields, but found 24", text.replace(",3.5,", ","));
    assertError("1: expected a header with the column 'cost'", text.replace(",cost,", ",price,"));
    assertError("1: expected a header with the column 'format'", "my notes");
  }

  private void assertError(String message, String text) throws IOException {
    Path file = file(text);
    InputException failure = assertThrows(InputException.class, () -> ResultFile.read(file));
    assertEquals(file + ":" + message, failure.getMessage());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("runs.csv"), text);
  }
}
