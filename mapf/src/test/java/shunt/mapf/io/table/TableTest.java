package shunt.mapf.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.mapf.io.table.Table.Shape;
import shunt.mapf.io.text.ReadException;

class TableTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  private static String message(Executable reading) {
    return String.valueOf(assertThrows(ReadException.class, reading).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "map_name,step\nlane,2\n",
        "\ufeffMap Name,STEP\r\nlane,2.0",
        "map_name;step\rlane;2,00\r;\r",
        "step\tmap-name\n\n2\tlane\n\t\n",
        "sep=;\nmap_name;step;a,b,c,d\nlane;2;\n",
        "\"sep=\t\"\nmap_name\tstep\nlane\t2\n",
        "Steps, by map\n# typed\n,,\nmap_name,step,,\n,,\nlane,2,,,\n",
        "\"map_name\", \"step\"\n\"lane\", \"2\"\n",
        ",map_name,step\n0, lane\u00a0,2 \n\u001a"
      })
  void readsTablesAsTheyAreSaved(String text) throws IOException {
    for (var charset : List.of(UTF_8, UTF_16)) {
      Path file = Files.write(folder.resolve("t.csv"), text.getBytes(charset));
      List<TableRow> rows = Table.read(file, "map_name", "step");
      assertEquals(1, rows.size());
      assertEquals("lane", rows.get(0).text("map_name"));
      assertEquals(2, rows.get(0).count("step"));
    }
  }

  @Test
  void errorsNameLineAndCause() throws IOException {
    refused("", "1: the file is empty; expected a header with map, step");
    refused("map,stpe\n", "1: expected a header with the column 'step', not 'stpe'");
    refused("map,step,Step\n", "1: the header has the column 'step' twice");
    refused("sep=,\n\nmap,step\n\"a\nb\",1\n\nc\n", "7: expected 2 fields, but found 1");
    refused("map,step\r\na,1\r\nb,1,2\r\n", "3: expected 2 fields, but found 3");
    refused(
        "map,step\na,1\n\"b,1\nc,1\n",
        "3: not valid CSV: a quote opens in this row and never closes");
    refused("map,step\na,2.5\n", "2: step: expected a whole number, not '2.5'");
    refused(
        "map,step\na,1.000\n",
        "2: step: expected a whole number with no mark between thousands, not '1.000'");
    Path latin = Files.write(folder.resolve("l.csv"), "map\nS\u00fcd\n".getBytes(ISO_8859_1));
    assertTrue(
        message(() -> Table.read(latin, "map").get(0).text("map"))
            .contains("save the file as UTF-8"));
  }

  private void refused(String text, String message) throws IOException {
    Path file = file(text);
    assertEquals(
        file + ":" + message, message(() -> Table.read(file, "map", "step").get(0).count("step")));
  }

  @Test
  void onlyHalfALastLineCountsAsTorn() throws IOException {
    for (String torn : List.of("", "3", "3,\"x", "\"3")) {
      assertEquals(
          List.of(false),
          appended("a,b\n1,2\n" + torn).stream().map(TableRow::lacksLineEnd).toList());
    }
    assertTrue(appended("a,b\n1,2\n3,").get(1).lacksLineEnd());
    for (String broken : List.of("3\n", "3\n4,5", "\"3\n4,5")) {
      assertTrue(message(() -> appended("a,b\n1,2\n" + broken)).contains("t.csv:3: "));
    }
  }

  private List<TableRow> appended(String text) throws IOException {
    try (Table table = Table.open(file(text), Shape.TORN_END, "a")) {
      return table.rows();
    }
  }

  @Test
  void writtenFieldsComeBackWhole() throws IOException {
    List<String> fields = List.of("=1+1", " a;\"b\", ", "'c ");
    TableRow row = Table.read(file("a,b,c\n" + CsvLines.line(fields)), "a").get(0);
    assertEquals(fields, List.of(row.verbatim("a"), row.verbatim("b"), row.verbatim("c")));
    assertEquals(fields, CsvLines.split(CsvLines.line(fields)));
    assertEquals(List.of(), CsvLines.split("a,\"b"));
  }

  @Test
  void tellsOfUnknownColumnsAndOtherDialects() throws IOException {
    Path file = file("time;Conflict\n2,5;swap\n");
    try (Table table = Table.open(file, Shape.STRICT, "time")) {
      assertEquals(
          List.of(file + ":1: ignoring the column 'Conflict'; did you mean 'conflicts'?"),
          table.warningsOfColumnsBeyond(List.of("time", "conflicts")));
      assertFalse(table.isPlainCsv());
      assertEquals(2.5, table.rows().get(0).decimal("time"));
    }
  }
}
