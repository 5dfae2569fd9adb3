package shunt.mapf.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import shunt.mapf.cli.Main;

/** A server in a process of its own, as a client sees it. */
final class Client implements AutoCloseable {
  static final String EASY =
      "'instance': {'map': {'dimensions': [3, 1]}, 'agents': [{'start': [0, 0], 'goal': [2, 0]}]}";

  /** No search proves an optimum for so many agents in so little room. */
  static final String ENDLESS = crowd(20, 20, 300);

  final Process process;
  private final BufferedReader answers;

  Client(String heap, String... options) throws IOException {
    List<String> command = command(heap);
    command.addAll(List.of(options));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
  }

  static List<String> command(String heap) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, heap, "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "serve"));
    return command;
  }

  /** Returns an instance whose agents go from the first cells to the last. */
  static String crowd(int width, int height, int agents) {
    StringJoiner list = new StringJoiner(", ");
    for (int a = 0; a < agents; a++) {
      int x = a % width;
      int y = a / width;
      list.add(
          "{'start': ["
              + x
              + ", "
              + y
              + "], 'goal': ["
              + (width - 1 - x)
              + ", "
              + (height - 1 - y)
              + "]}");
    }
    return "'instance': {'map': {'dimensions': ["
        + width
        + ", "
        + height
        + "]}, 'agents': ["
        + list
        + "]}";
  }

  /** Sends a line, in which single quotes stand for double ones, as they do in answers. */
  void send(String line) throws IOException {
    process.getOutputStream().write((line.replace('\'', '"') + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  String next() throws IOException {
    String line = answers.readLine();
    assertNotNull(line, "the server has ended");
    return line.replace('"', '\'');
  }

  String ask(String line) throws IOException {
    send(line);
    return next();
  }

  /** Returns the next line that tells no progress. */
  String nextAnswer() throws IOException {
    String line = next();
    while (line.contains("'progress'")) {
      line = next();
    }
    return line;
  }

  /** Starts an endless request, and returns once it has a plan. */
  void startEndless(int id) throws IOException {
    String line = ask("{'id': " + id + ", 'progress': true, " + ENDLESS + "}");
    while (line.contains("'cost': null")) {
      line = next();
    }
    assertMatches(
        "\\{'id': "
            + id
            + ", 'progress': \\{'seconds': [\\d.]+, 'cost': \\d+, 'lowerBound': \\d+}}",
        line);
  }

  int exitCode() throws InterruptedException {
    assertTrue(process.waitFor(1, TimeUnit.MINUTES), "the server goes on");
    return process.exitValue();
  }

  static void assertMatches(String pattern, String line) {
    assertTrue(line.matches(pattern), line);
  }

  static void assertStarts(String start, String line) {
    assertTrue(line.startsWith(start), line);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
