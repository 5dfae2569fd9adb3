package shunt.mapf.cli.mapf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.Main;

/** What only a process of its own can show: signals, blocked input and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class SolveProcessTest {
  @TempDir Path folder;

  private Process process;

  private void start(String heap, String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(heap, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "solve", "--json"));
    command.addAll(List.of(args));
    process = new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile()).start();
  }

  private void assertUnknown(String reason) throws IOException, InterruptedException {
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertEquals(5, process.exitValue(), errors);
    String json = Files.readString(folder.resolve("out"));
    assertTrue(
        json.matches("\\{\"status\": \"unknown\", \"reason\": \"" + reason + "\".*\n"), json);
  }

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  @Test
  void theTimeLimitEndsAWaitForInput() throws IOException, InterruptedException {
    start("-Xmx64m", "/dev/stdin", "--time-limit", "0.1");
    assertUnknown("the time limit was reached while reading the instance");
  }

  @Test
  void sigtermGetsAResultAndItsExitCode() throws IOException, InterruptedException {
    start("-Xmx64m", "/dev/stdin");
    // More than a pipe holds: once it is written, the program is reading.
    process.getOutputStream().write(("2,2" + "\n".repeat(500_000)).getBytes(UTF_8));
    process.getOutputStream().flush();
    process.toHandle().destroy();
    assertUnknown("interrupted while reading the instance");
  }

  @Test
  void aFullHeapSaysHowToGiveMore() throws IOException, InterruptedException {
    Path huge = Files.writeString(folder.resolve("huge"), "map: {dimensions: [4096, 4096]}");
    start("-Xmx32m", huge.toString());
    assertUnknown("out of memory: .* SHUNT_JAVA_OPTS=-Xmx1g for the shunt command");
  }
}
