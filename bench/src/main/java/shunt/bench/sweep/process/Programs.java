package shunt.bench.sweep.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what is installed. */
public final class Programs {
  private Programs() {}

  /** Returns whether a name leads to an executable file, by itself or through {@code PATH}. */
  public static boolean exists(String name) {
    return find(name).isPresent();
  }

  /** Returns the executable file that a name leads to. */
  public static Optional<Path> find(String name) {
    Stream<Path> places =
        name.contains(File.separator)
            ? Stream.of(Path.of(name))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .map(folder -> Path.of(folder, name));
    return places.filter(Programs::isProgram).findFirst();
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  static boolean succeeds(List<String> command) throws InterruptedException {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
