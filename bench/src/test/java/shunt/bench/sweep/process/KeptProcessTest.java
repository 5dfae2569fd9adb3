package shunt.bench.sweep.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shunt.bench.sweep.process.Exit.Cause;

@EnabledOnOs(OS.LINUX)
class KeptProcessTest {
  private static final long AMPLE = 1 << 20;
  private KeptProcess shell;
  private Scratch scratch;

  @BeforeEach
  void start() throws IOException {
    shell = new KeptProcess(List.of("sh"));
    scratch = new Scratch();
  }

  @AfterEach
  void end() throws IOException {
    shell.close();
    scratch.close();
  }

  @Test
  void oneProcessAnswersUntilItIsClosed() throws Exception {
    assertEquals(0, shell.ask("kept=$$; echo", scratch, 60, AMPLE).code());
    shell.ask("echo $kept", scratch, 60, AMPLE);
    shell.close();
    Processes.awaitDeath(Long.parseLong(Files.readString(scratch.output())));
  }

  @Test
  void silenceEndsAtTheTimeCap() throws Exception {
    assertEquals(Cause.TIME, shell.ask("true", scratch, 0.05, AMPLE).cause());
    assertFalse(shell.isAlive());
  }

  @Test
  void anAnswerDoesNotExcuseTooMuchMemory() throws Exception {
    assertEquals(Cause.MEMORY, shell.ask("echo", scratch, 60, 1).cause());
    assertFalse(shell.isAlive());
  }

  @Test
  void aCrashKeepsItsCodeAndItsLastWords() throws Exception {
    Exit exit = shell.ask("echo broken >&2; exit 3", scratch, 60, AMPLE);
    assertEquals(Cause.ITSELF, exit.cause());
    assertEquals(3, exit.code());
    assertEquals("broken\n", Files.readString(scratch.errors()));
  }
}
