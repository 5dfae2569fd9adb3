package shunt.bench.sweep.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Tells one build of a program from another, by a hash of its files' contents. */
public final class Build {
  private static final int HASH_BYTES = 6;

  private final List<Path> files;
  private String stamp = "";
  private String id = "";

  /** Takes the program to be these files, jars and folders. */
  public Build(List<Path> files) {
    this.files = List.copyOf(files);
  }

  /**
   * Returns the hash, which is the same for two builds of the same source.
   *
   * @throws IOException if the program has changed since the first call, as one sweep must measure
   *     one program
   */
  public synchronized String id() throws IOException {
    String now = stamp();
    if (!now.equals(stamp)) {
      String hash = hash();
      if (!id.isEmpty() && !id.equals(hash)) {
        throw new IOException(
            files.get(0) + ": was rebuilt during the sweep; the rows so far are kept");
      }
      id = hash;
      stamp = now;
    }
    return id;
  }

  private String stamp() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files) {
      text.append(Files.getLastModifiedTime(file)).append(' ').append(Files.size(file)).append(' ');
    }
    return text.toString();
  }

  private String hash() throws IOException {
    Hash hash = new Hash();
    for (Path root : files) {
      try (Stream<Path> tree = Files.walk(root.toRealPath())) {
        for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
          hash.add(file.toString().endsWith(".jar") ? listing(file) : Files.readAllBytes(file));
        }
      }
    }
    return hash.text('b', HASH_BYTES);
  }

  /** Returns the names and checksums in a jar, which leave out when and by whom it was packed. */
  private static byte[] listing(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .collect(Collectors.joining("\n"))
          .getBytes(UTF_8);
    }
  }
}
