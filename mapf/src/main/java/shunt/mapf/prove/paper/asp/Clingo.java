package shunt.mapf.prove.paper.asp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the clingo program. */
public final class Clingo {
  private static final String ADVICE =
      "; install it with 'apt install gringo', 'brew install clingo' or"
          + " 'conda install -c potassco clingo', or name it with --clingo FILE";

  private Clingo() {}

  /**
   * Returns the program that is named, or else the one on the PATH. As in a shell, a name without a
   * folder is looked for on the PATH.
   *
   * @throws IllegalArgumentException with advice, if there is none
   */
  public static Path find(Optional<Path> named) {
    Path program = named.orElse(Path.of("clingo"));
    if (program.getParent() == null) {
      return onPath(program.toString())
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "the asp strategy needs " + program + ", which is not on the PATH" + ADVICE));
    }
    if (!isProgram(program)) {
      throw new IllegalArgumentException(program + ": no such program" + ADVICE);
    }
    return program.toAbsolutePath();
  }

  /** Returns the first program of this name in the folders of the PATH. */
  public static Optional<Path> onPath(String name) {
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return List.of(folders.split(File.pathSeparator, -1)).stream()
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> inFolder(folder, name).stream())
        .findFirst();
  }

  private static Optional<Path> inFolder(String folder, String name) {
    try {
      return List.of(Path.of(folder, name), Path.of(folder, name + ".exe")).stream()
          .filter(Clingo::isProgram)
          .map(Path::toAbsolutePath)
          .findFirst();
    } catch (InvalidPathException notAFolder) {
      return Optional.empty();
    }
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
