package shunt.mapf.cli.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.serve.Client.EASY;
import static shunt.mapf.cli.serve.Client.assertMatches;
import static shunt.mapf.cli.serve.Client.assertStarts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;

/** One server takes all of these, so each test also shows that it went on after the others. */
@DisabledOnOs(OS.WINDOWS)
class ServeRequestsTest {
  private static final String DEPOT = "'files': ['" + ProgramRun.example("depot.scen") + "']";

  private static Client client;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    client = new Client("-Xmx96m", "--max-line", "1");
  }

  @AfterAll
  static void end() {
    client.close();
  }

  private static String withoutTime(String json) {
    return json.strip().replace('"', '\'').replaceFirst("'seconds': [\\d.]+", "");
  }

  @Test
  void anAnswerIsThatOfSolveWithTheIdHoweverOftenItIsAsked() throws IOException {
    String solved =
        ProgramRun.of(
                "solve",
                ProgramRun.example("depot.scen"),
                "-k",
                12,
                "--conflicts",
                "follow",
                "--json")
            .out();
    for (int time = 0; time < 2; time++) {
      String answer =
          client.ask("{" + DEPOT + ", 'options': ['-k', 12, '--conflicts=follow'], 'id': 'é'}");
      assertEquals("{'id': 'é', " + withoutTime(solved).substring(1), withoutTime(answer));
    }
  }

  @Test
  void aRequestCanAskForACertificate() throws IOException {
    Path file = folder.resolve("proof.json");
    assertMatches(
        ".*'status': 'optimal'.*'certificateMillis': .*",
        client.ask("{" + DEPOT + ", 'options': ['-k', 12, '--certificate', '" + file + "']}"));
    ProgramRun check =
        ProgramRun.of("check", ProgramRun.example("depot.scen"), "-k", 12, "--certificate", file);
    assertEquals(0, check.code(), check::toString);
  }

  @Test
  void requestsSentAheadAreAnsweredInOrder() throws IOException {
    client.send("\ufeff{'id': 1, " + EASY + "}\r\n\n  \n{'cancel': 7}\nnonsense\n{" + EASY + "}");
    assertMatches(
        "\\{'id': 1, 'status': 'optimal', .*'paths': \\[\\[\\[0,0],\\[1,0],\\[2,0]]].*",
        client.next());
    assertMatches("\\{'id': null, 'error': 'line \\d+: not valid JSON: .*", client.next());
    assertStarts("{'id': null, 'status': 'optimal'", client.next());
  }

  @Test
  void aRoadmapMayBeWrittenInTheRequest() throws IOException {
    String roadmap =
        "'roadmap': {'undirected': true, 'allow_wait_actions': true, 'edges': [['a', 'b']]}";
    String answer =
        client.ask("{'instance': {'agents': [{'start': 'b', 'goal': 'a'}], " + roadmap + "}}");
    assertTrue(answer.contains("'paths': [['b','a']]"), answer);
  }

  @Test
  void aBadLineGetsOneErrorWithItsId() throws IOException {
    String[][] cases = {
      {"", "a request has either files or an instance"},
      {"'files': ['a'], " + EASY + ",", "a request has either files or an instance"},
      {"'file': ['a'],", "unknown key 'file'; expected id, files,"},
      {"'files': 'a',", "files must be a list of strings"},
      {"'files': [['a']],", "files must be a list of strings"},
      {"'files': [],", "an instance is one or two files, not 0"},
      {"'files': ['a'], 'files': ['b'],", "files is given twice"},
      {"'files': ['absent'],", "absent: cannot read: no such file"},
      {"'files': ['-k'],", "./-k: cannot read"},
      {"'files': ['a\\u0000'],", "cannot be the name of a file"},
      {"'files': ['/dev/stdin'],", "the server reads only regular files"},
      {"'instance': [1],", "instance must be an object"},
      {"'instance': {'agents': []},", "instance: expected a map or roadmap, and agents"},
      {"'instance': {'map': {}, 'agents': []},", "instance.map: the map has no dimensions"},
      {"'cancel': 1,", "a line with cancel has no other key"},
      {EASY + ", 'progress': 1,", "progress must be true or false"},
      {EASY + ", 'options': ['--sed', '1'],", "unknown option '--sed'; did you mean --seed?"},
      {EASY + ", 'options': ['--phase1', 'oll'],", "phase1"},
      {EASY + ", 'options': ['extra'],", "options has 'extra', which follows no option"},
      {EASY + ", 'options': ['--help'],", "a request cannot ask for help"},
      {EASY + ", 'options': ['--out', '-'],", "standard input and output carry"},
      {
        EASY + ", 'options': ['--out=/dev/fd/1', '--format=json'],",
        "standard input and output carry"
      },
    };
    for (String[] bad : cases) {
      String answer = client.ask("{" + bad[0] + " 'id': 5}");
      assertMatches("\\{'id': 5, 'error': '.*" + Pattern.quote(bad[1]) + ".*'}", answer);
    }
    assertMatches("\\{'id': 6, 'error': '.*not valid JSON.*", client.ask("{'id': 6, 'files': ['a"));
    assertMatches(
        "\\{'id': 7, 'error': '.*more follows.*", client.ask("{'id': 7, " + EASY + "} {}"));
    assertMatches("\\{'id': null, 'error': '.*must be a JSON object'}", client.ask("[1]"));
    assertMatches("\\{'id': null, 'error': '.*number or a string'}", client.ask("{'id': [1]}"));
    assertMatches(
        "\\{'id': 8, 'error': '.*nesting.*", client.ask("{'id': 8, 'x': " + "[".repeat(9999)));
  }

  @Test
  void aLineMayBeAsLongAsStatedAndNoLonger() throws IOException {
    String request = "{'id': 1, " + EASY + "}";
    String longest = request + " ".repeat((1 << 20) - request.length());
    assertStarts("{'id': 1, 'status': 'optimal'", client.ask(longest));
    assertMatches(
        "\\{'id': 1, 'error': 'line \\d+: the line is longer than 1 MB.*",
        client.ask(longest + " "));
    assertStarts("{'id': 1, 'status': 'optimal'", client.ask(request));
  }

  @Test
  void aChangedFileIsReadAgainThoughItsSizeAndTimeAreTheSame() throws IOException {
    String header = "type octile\nheight 2\nwidth 3\nmap\n";
    Path map = Files.writeString(folder.resolve("a.map"), header + "...\n...\n");
    Path agents = Files.writeString(folder.resolve("a.scen"), "version 1\n0 a.map 3 2 0 0 2 0 2\n");
    String request = "{'files': ['" + agents + "']}";
    assertMatches(".*'sumOfCosts': 2,.*", client.ask(request));
    FileTime time = Files.getLastModifiedTime(map);
    Files.setLastModifiedTime(Files.writeString(map, header + ".@.\n...\n"), time);
    assertMatches(".*'sumOfCosts': 4,.*", client.ask(request));
    Files.delete(map);
    assertMatches(".*'error': .*is not beside this file.*", client.ask(request));
  }

  @Test
  void aRosMapIsCutAgainForAnotherImageOrCellSize() throws IOException {
    Path image =
        Files.writeString(folder.resolve("a.pgm"), "P2 4 2 255 254 254 254 254 254 254 254 254 ");
    String settings = "negate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";
    Path map =
        Files.writeString(
            folder.resolve("a.yaml"),
            "image: a.pgm\nresolution: 1\norigin: [0, 0, 0]\n" + settings);
    Path agents =
        Files.writeString(
            folder.resolve("b.yaml"), "agents: [{start: [0.5, 0.5], goal: [3.5, 0.5]}]");
    String request = "{'files': ['" + map + "', '" + agents + "'], 'options': ['--cell-size', ";
    assertMatches(".*'sumOfCosts': 3,.*", client.ask(request + "1]}"));
    assertMatches(".*'sumOfCosts': 1,.*", client.ask(request + "2]}"));
    Files.writeString(image, "P2 4 2 255 254 254 254 254 254   0 254 254 ");
    assertMatches(".*'sumOfCosts': 5,.*", client.ask(request + "1]}"));
  }

  @Test
  void warningsComeWithEveryAnswer() throws IOException {
    String request = "{" + EASY.replace("'agents'", "'zone': 1, 'agents'") + "}";
    for (int time = 0; time < 2; time++) {
      assertMatches(
          ".*'optimal'.*, 'warnings': \\['instance:1: ignoring the key 'zone''\\]}",
          client.ask(request));
    }
  }

  @Test
  void aCancelledRequestAnswersWithItsBestPlanAndOneThatWaitsAtOnce() throws IOException {
    client.startEndless(1);
    client.send("{'id': 2, " + EASY + "}\n{'id': 3, " + EASY + "}\n{'cancel': 3}");
    assertStarts("{'id': 3, 'status': 'unknown', 'reason': 'interrupted", client.nextAnswer());
    client.send("{'cancel': 1}");
    assertStarts("{'id': 1, 'status': 'feasible', 'reason': 'interrupted'", client.nextAnswer());
    assertStarts("{'id': 2, 'status': 'optimal'", client.next());
  }

  @Test
  void aTimeLimitRunsFromItsRequestsTurn() throws IOException {
    client.send("{'id': 1, 'options': ['--time-limit', 1.2], " + Client.ENDLESS + "}");
    client.send("{'id': 2, 'options': ['--time-limit', 1], " + EASY + "}");
    assertMatches("\\{'id': 1, .*'reason': 'the time limit was reached.*", client.next());
    assertStarts("{'id': 2, 'status': 'optimal'", client.next());
  }

  @Test
  void aRequestThatFillsTheHeapGetsAnError() throws IOException {
    // The first does so with its map, the second with its distances.
    for (String instance : List.of(Client.crowd(4000, 4000, 1), Client.crowd(500, 500, 500))) {
      assertStarts(
          "{'id': 1, 'error': 'out of memory: ", client.ask("{'id': 1, " + instance + "}"));
      String next = client.ask("{" + Client.crowd(500, 500, 1) + "}");
      assertMatches(".*'optimal'.*'sumOfCosts': 998,.*", next);
    }
  }
}
