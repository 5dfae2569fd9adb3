package shunt.mapf.format.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.certificate.Certificates;
import shunt.mapf.certificate.Yards;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

class CertificateReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1 | "format": 2 | 2: the certificate's format is version 2; it needs a newer Shunt
          "format": 1 | "format": "shunt-plan" | 2: this is a plan, not a certificate
          "format": 1 | "other": 1 | 25: the certificate has no 'format'
          "swap" | "both" | 4: conflicts must be swap or follow, not 'both'
          : 22 | : -1 | 6: lowerBound must be 0 or more, not -1
          : 22 | : 22, "lowerBound": 21 | 6: not valid JSON
          [[6,0],[7,0],[8,0]] | [] | 10: path 2 is empty
          [[0, 1], [1, 1]] | [[0, 1], [0, 2]] | 17: a core names agent 0 twice
          [[0, 1], [1, 1]] | [[0, 1, 1]] | 17: a member of a core is two numbers
          [[0, 1], [1, 1]] | [[0, 99999999999]] | 17: a number in a core's [agent, delay]
          "prices": [1] | "prices": [-1] | 22: a number in prices must be 0 or more, not -1
          "prices": [1] | "prices": [0.5] | 22: a number in prices
          "prices": [1] | "prices": [1, 1] | 22: the step does not have one price for each
          "unit": 1, "cores": [2] | "unit": 0, "cores": [2] | 22: unit must be 1 or more
          "search" | "trust" | 23: rule must be force or prices or split
          "total": 2 | "sum": 2 | 23: the step has no 'total'
          [[11,1], 1, 1] | [[11,1], 1] | 24: a cell is [place, time, price]
          """)
  void namesTheLineAndTheCause(String from, String to, String message) throws IOException {
    assertRefused(Yards.changed(from, to), message);
  }

  @Test
  void writesWhatItRead() throws IOException {
    String text = Yards.changed("\"crossings\": []", "\"crossings\": [[[1,0], [0,0], 3, 4]]");
    String written = Certificates.text(read(text), Yards.instance());
    assertEquals(tokens(text), tokens(written));
    assertEquals(written, Certificates.text(read(written), Yards.instance()));
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    String text = Yards.text().strip();
    for (int length = 0; length < text.length(); length += 3) {
      assertRefused(text.substring(0, length), "");
    }
  }

  @Test
  void refusesDeepAndHugeFiles() throws IOException {
    String split = "\"proof\": [{\"rule\": \"split\", \"agent\": 0, \"delay\": 0, ";
    assertRefused("{" + split.repeat(10_000), "1: proofs are nested more than 400 deep");
    assertRefused("{\"other\": " + "[".repeat(1_000_000), "1: not valid JSON");
    assertRefused("{\"paths\": " + "[".repeat(1_000_000), "1: a coordinate must be a single value");
    assertRefused("[".repeat(1_000_000), "1: a certificate is a JSON object");
    assertRefused("{\"lowerBound\": " + "9".repeat(1_000_000) + "}", "1: ");
    Path huge = Files.writeString(folder.resolve("huge.json"), Yards.text() + " ".repeat(1 << 17));
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    Graph graph = Yards.instance().graph();
    assertEquals(
        "a certificate has at most 1073741824 bytes",
        assertThrows(ReadException.class, () -> CertificateReader.read(huge, graph)).problem());
  }

  /** Whatever is left of the file is refused in one line, or gets a verdict. */
  @Test
  void survivesRandomDamage() throws IOException {
    Instance instance = Yards.instance();
    String good = Yards.text();
    List<String> scraps =
        List.of(
            "[",
            "]",
            "{",
            "}",
            ",",
            "\"",
            ":",
            "-",
            "null",
            "true",
            "1e9",
            "2147483647",
            "\0",
            "[]",
            "{}",
            "7");
    Random random = new Random(1);
    int judged = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder(good);
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(good.length() - 30);
        String scrap =
            random.nextInt(4) == 0
                ? good.substring(from, from + random.nextInt(30))
                : scraps.get(random.nextInt(scraps.size()));
        text.replace(at, at + random.nextInt(3), scrap);
      }
      try {
        Contents contents = read(text.toString());
        assertTrue(
            Certificates.fault(contents, instance).isPresent()
                || contents.lowerBound() <= Yards.OPTIMUM);
        judged++;
      } catch (ReadException refusal) {
        assertEquals(1, refusal.getMessage().lines().count(), refusal::getMessage);
      }
    }
    assertTrue(judged > 50 && judged < 1000, "judged " + judged);
  }

  private static List<String> tokens(String json) {
    return Pattern.compile("\\w+|[\\[\\]{}]")
        .matcher(json)
        .results()
        .map(match -> match.group())
        .sorted()
        .toList();
  }

  private Contents read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("proof.json"), text);
    return CertificateReader.read(file, Yards.instance().graph());
  }

  private void assertRefused(String text, String message) {
    String said = assertThrows(ReadException.class, () -> read(text), text).getMessage();
    assertTrue(said.startsWith(folder.resolve("proof.json") + ":" + message), said);
  }
}
