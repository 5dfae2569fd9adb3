package shunt.mapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionCommandTest {
  private static String script;

  @BeforeAll
  static void generate() {
    StringWriter out = new StringWriter();
    assertEquals(0, Main.run(new PrintWriter(out), new PrintWriter(out), "completion"));
    script = out.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh"})
  void offersCommandsOptionsAndValues(String shell) throws Exception {
    assertEquals(List.copyOf(Commands.tree("").getSubcommands().keySet()), offer(shell, ""));
    assertTrue(offer(shell, "view", "a.map", "--").containsAll(List.of("--title", "--help")));
    assertEquals(List.of("swap", "follow"), offer(shell, "view", "-k", "3", "--conflicts", ""));
    assertEquals(List.of("swap", "follow"), offer(shell, "view", "--conflicts", "=", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh"})
  void leavesFileNamesToTheShell(String shell) throws Exception {
    assertEquals(List.of(), offer(shell, "view", "--plan", ""));
    assertEquals(List.of(), offer(shell, "validate", "--json", ""));
    assertEquals(List.of(), offer(shell, "view", "--title", "--conflicts", "$(echo text)", ""));
  }

  /** Returns what the script offers for the last of the words. */
  private static List<String> offer(String shell, String... words)
      throws IOException, InterruptedException {
    String program = "compdef() { :; }\n" + script + "_shunt_offer \"$@\"; echo \"$offer\"";
    List<String> command = new ArrayList<>(List.of(shell, "-c", program, shell));
    command.add(words[words.length - 1]);
    command.addAll(List.of(words).subList(0, words.length - 1));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException missing) {
      return abort(shell + " is not on PATH");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertEquals(0, process.waitFor(), output);
    return output.isEmpty() ? List.of() : List.of(output.split(" "));
  }
}
