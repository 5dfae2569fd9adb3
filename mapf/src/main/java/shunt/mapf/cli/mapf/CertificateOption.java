package shunt.mapf.cli.mapf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.Certificate;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.Table;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;

/** The mixin for {@code solve --certificate}. What can fail is checked before the search. */
final class CertificateOption {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write the plan and the argument for its bound, for 'shunt check' to check.")
  @Nullable Path file;

  private boolean written;

  void checkBeforeReading(List<Path> inputs, @Nullable Path plan, SolveOptions options)
      throws IOException {
    if (file == null) {
      return;
    }
    Optional<String> obstacle = Certificate.obstacle(options);
    if (obstacle.isPresent()) {
      throw new UsageException("--certificate: " + obstacle.get());
    }
    if (file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
      throw new UsageException("--certificate needs a file; standard output has the result");
    }
    AtomicFile.checkWritable(file);
    for (Path input : inputs) {
      if (isSame(file, input)) {
        throw new UsageException(file + ": --certificate would overwrite this input file");
      }
    }
    if (plan != null && isSame(file, plan)) {
      throw new UsageException(file + ": --certificate and --out need a file each");
    }
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isRegularFile(one) && Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /**
   * Writes the result's certificate if it was asked for, or says why there is none. Returns the
   * outcome, with the time that this took if a file was written.
   */
  Outcome write(Result result, Outcome outcome, PrintWriter err) throws IOException {
    if (file == null) {
      return outcome;
    }
    long start = System.nanoTime();
    Optional<String> obstacle = Certificate.obstacle(result);
    if (obstacle.isPresent()) {
      err.println("shunt: " + Failures.printable(file + ": not written: " + obstacle.get()));
      return outcome;
    }
    Certificate.of(result).write(file);
    written = true;
    return outcome.withStatistic("certificateMillis", (System.nanoTime() - start) / 1_000_000);
  }

  void addRow(Table table) {
    if (file != null) {
      table.row("certificate", written ? file : "not written");
    }
  }
}
