package shunt.mapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Standard output that takes no more: a pipe whose reader has left, or a full disk. */
@EnabledOnOs(OS.LINUX)
class ClosedOutputTest {
  private static final String INSTANCE =
      "map: {dimensions: [2, 1]}\nagents: [{name: a, start: [0, 0], goal: [1, 0]}]\n";

  /** The program gets its input only once the reader has left, so it cannot write sooner. */
  private static ProgramRun run(Redirect output, String input, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(List.of(args));
    Process process = new ProcessBuilder(command).redirectOutput(output).start();
    process.getInputStream().close();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new ProgramRun(process.waitFor(), "", errors);
  }

  @Test
  void aReaderMayLeave() throws IOException, InterruptedException {
    assertEquals(new ProgramRun(0, "", ""), run(Redirect.PIPE, INSTANCE, "solve", "/dev/stdin"));
    assertEquals(new ProgramRun(10, "", ""), run(Redirect.PIPE, "p cnf 1 1\n1 0\n", "sat"));
    assertEquals(
        new ProgramRun(141, "", ""),
        run(Redirect.PIPE, INSTANCE, "export", "/dev/stdin", "--format", "wcnf"));
  }

  @Test
  void aFullDiskIsAnError() throws IOException, InterruptedException {
    assertEquals(
        ProgramRun.refusal("cannot write to standard output"),
        run(Redirect.to(new File("/dev/full")), "p cnf 1 1\n1 0\n", "sat"));
  }
}
