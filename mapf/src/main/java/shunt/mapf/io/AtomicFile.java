package shunt.mapf.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a text file whole or not at all: into a temporary file beside it, which then takes its
 * place. Links are followed and permissions kept. A device or pipe is written directly.
 */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the whole text; the caller closes {@code out}. */
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Replaces or creates {@code file}, in UTF-8. If anything fails, it stays as it was.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static void write(Path file, Content content) throws IOException {
    try {
      if (isSpecial(file)) {
        fill(Files.newOutputStream(file, StandardOpenOption.APPEND), content);
        return;
      }
      Path target = target(file);
      Path temporary = createBeside(target);
      try {
        copyPermissions(target, temporary);
        fill(Files.newOutputStream(temporary), content);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  /**
   * Finds out, before any long work, whether {@link #write} would be refused. Changes nothing.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static void checkWritable(Path file) throws IOException {
    try {
      if (!isSpecial(file)) {
        Files.delete(createBeside(target(file)));
      }
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  private static boolean isSpecial(Path file) {
    // A descriptor may lead to a regular file, which is open and so must not be replaced.
    boolean descriptor =
        file.startsWith("/dev/fd")
            || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr");
    return Files.exists(file)
        && !Files.isDirectory(file)
        && (descriptor || !Files.isRegularFile(file));
  }

  private static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    return target;
  }

  // Files.createTempFile would start a SecureRandom, which is slow, and make the file private.
  private static Path createBeside(Path target) throws IOException {
    while (true) {
      try {
        return Files.createFile(target.resolveSibling(".shunt-" + System.nanoTime() + ".tmp"));
      } catch (FileAlreadyExistsException taken) {
        Thread.onSpinWait();
      }
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }

  private static void fill(OutputStream stream, Content content) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static IOException cannotWrite(Path file, IOException failure) {
    return new IOException(file + ": cannot write: " + FileErrors.describe(failure), failure);
  }
}
