package shunt.mapf.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What the program printed and returned, when run in the tests' own process. */
public record ProgramRun(int code, String out, String err) {
  public static ProgramRun of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new ProgramRun(code, lines(out), lines(err));
  }

  /** Returns the command that the full parser makes of these arguments. */
  public static Object parsedCommand(String... args) {
    return Commands.tree(args[0]).parseArgs(args).subcommand().commandSpec().userObject();
  }

  public static ProgramRun refusal(String message) {
    return new ProgramRun(2, "", "shunt: " + message + "\n");
  }

  public static Path example(String name) {
    return Path.of(System.getProperty("shunt.root"), "examples", name);
  }

  private static String lines(StringWriter text) {
    return text.toString().replace(System.lineSeparator(), "\n");
  }
}
