package shunt.mapf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.ProgramRun.refusal;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import shunt.mapf.cli.process.Failures;

class MainTest {
  @Test
  void everyCommandHasHelpWithAnExample() {
    String overview = ProgramRun.of("--help").out();
    assertTrue(overview.contains("\n  solve "), overview);
    for (String name : Commands.tree("").getSubcommands().keySet()) {
      ProgramRun help = ProgramRun.of(name, "--help");
      assertEquals(0, help.code(), name);
      assertTrue(help.out().contains("\nExample"), help.out());
    }
  }

  @Test
  void noCommandIsBadUsage() {
    assertEquals(new ProgramRun(2, "", ProgramRun.of("--help").out()), ProgramRun.of());
  }

  @Test
  void slipsOfTheHandAreNamed() {
    assertEquals(
        refusal("unknown command 'solv'; did you mean solve? (see 'shunt --help')"),
        ProgramRun.of("solv", "a"));
    assertEquals(
        refusal(
            "unknown option '--timeout'; did you mean --time-limit? (see 'shunt solve --help')"),
        ProgramRun.of("solve", "a", "--timeout", "5"));
    assertEquals(
        refusal(
            "Invalid value for option '--time-limit': '5s' is not a number (see 'shunt solve --help')"),
        ProgramRun.of("solve", "a", "--time-limit", "5s"));
  }

  @Test
  void outputThatIsLostIsAnError() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertEquals(2, Main.run(closed, new PrintWriter(err), "--version"));
    assertEquals("shunt: cannot write to standard output", err.toString().strip());
  }

  @Test
  void aDefectExitsWithOne() {
    StringWriter err = new StringWriter();
    assertEquals(1, Failures.report(new IllegalStateException("lost"), new PrintWriter(err)));
    assertTrue(err.toString().contains("IllegalStateException: lost"));
  }
}
