package shunt.bench.sweep.process;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import shunt.mapf.cli.Main;

/** Starts Shunt as this process was started: the launcher's JVM, flags and class-data archive. */
public final class ShuntProgram {
  private final String classPath = System.getProperty("java.class.path");
  private final boolean oneJar =
      classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
  private final long built = new File(classPath).lastModified();
  private final List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();

  /** Notes which build is running. */
  public ShuntProgram() {}

  /** Returns Shunt's version. */
  public static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "development");
  }

  /**
   * Returns the command that runs Shunt with these arguments.
   *
   * @param defaultFlags for the JVM; those that the user gave to this one take precedence
   * @throws IOException if Shunt has been rebuilt, as one sweep must measure one program
   */
  public List<String> command(List<String> defaultFlags, List<String> arguments)
      throws IOException {
    if (oneJar && new File(classPath).lastModified() != built) {
      throw new IOException(classPath + ": was rebuilt during the sweep; the rows so far are kept");
    }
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
