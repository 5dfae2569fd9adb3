package shunt.bench.sweep.process;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import shunt.mapf.cli.Main;

/** Starts Shunt as this process was started: the launcher's JVM, flags and class-data archive. */
public final class ShuntProgram implements Launcher {
  private final String classPath = System.getProperty("java.class.path");
  private final boolean oneJar =
      classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
  private final Build build =
      new Build(
          Pattern.compile(File.pathSeparator)
              .splitAsStream(classPath)
              .map(Path::of)
              .filter(Files::exists)
              .toList());
  private final List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();

  /** Notes which build is running. */
  public ShuntProgram() {}

  /** Returns Shunt's version. */
  public static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "development");
  }

  @Override
  public String build() throws IOException {
    return build.id();
  }

  @Override
  public Said call(List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
    return new Said(code, out.toString(), err.toString().strip());
  }

  @Override
  public List<String> command(List<String> defaultFlags, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(defaultFlags);
    command.addAll(flags);
    command.addAll(
        oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, Main.class.getName()));
    command.addAll(arguments);
    return command;
  }
}
