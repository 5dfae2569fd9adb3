package shunt.bench.sweep.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The temporary folder of one run, which closing removes. */
public final class Scratch implements Closeable {
  private static final int TAIL_BYTES = 1 << 22;

  private final Path folder;

  /** Creates the folder. */
  public Scratch() throws IOException {
    folder = Files.createTempDirectory("shunt-run-");
  }

  /** Returns the path of a file in the folder. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns the file of the run's standard output. */
  public Path output() {
    return file("stdout");
  }

  /** Returns the file of the run's standard error. */
  public Path errors() {
    return file("stderr");
  }

  /** Returns the last few megabytes of a file, which may be far longer. */
  public static String tail(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      return new String(in.readNBytes(TAIL_BYTES), UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
