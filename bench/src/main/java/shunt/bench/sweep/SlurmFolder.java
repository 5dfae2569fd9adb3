package shunt.bench.sweep;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shunt.bench.sweep.rows.Csv;
import shunt.bench.sweep.rows.CsvRecord;
import shunt.mapf.io.AtomicFile;

/**
 * The folder beside a results file through which a sweep and its array's tasks talk. Each task
 * writes rows to a file of its own, as appending from many nodes is not safe on every file system.
 */
record SlurmFolder(Path path) {
  /** What one task is to do. */
  record Assignment(List<Source> sources, Set<String> jobIds) {}

  static SlurmFolder beside(Path results) {
    return new SlurmFolder(Path.of(results.toAbsolutePath() + ".slurm"));
  }

  Path lock() {
    return path.resolve("lock");
  }

  Path script() {
    return path.resolve("task.sh");
  }

  /** Returns the tasks' log files, as {@code sbatch --output} takes them. */
  String logPattern() {
    return path.toString().replace("%", "%%") + "/%A-%a.log";
  }

  Path rowsOf(int task) {
    return path.resolve("rows-" + task + ".csv");
  }

  List<Path> rowFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(path, "rows-*.csv")) {
      listing.forEach(files::add);
    }
    return files.stream().sorted().toList();
  }

  /** Returns the id of the array that was submitted last, unless all its rows are gathered. */
  Optional<String> array() throws IOException {
    return Files.exists(arrayFile())
        ? Optional.of(Files.readString(arrayFile()).strip())
        : Optional.empty();
  }

  void rememberArray(String id) throws IOException {
    AtomicFile.write(arrayFile(), out -> out.write(id + "\n"));
  }

  /** Forgets an array that has ended and whose rows are gathered. Its logs stay. */
  void forgetArray() throws IOException {
    for (Path file : rowFiles()) {
      Files.delete(file);
    }
    Files.deleteIfExists(arrayFile());
  }

  void assign(List<List<Job>> tasks) throws IOException {
    AtomicFile.write(
        assignments(),
        out -> {
          out.write(Csv.line(List.of("task", "job", "files")));
          for (int task = 0; task < tasks.size(); task++) {
            for (Job job : tasks.get(task)) {
              // As URIs, paths hold no spaces and no line ends.
              String files =
                  job.source().files().stream()
                      .map(file -> file.toUri().toString())
                      .collect(Collectors.joining(" "));
              out.write(Csv.line(List.of(Integer.toString(task), job.id(), files)));
            }
          }
        });
  }

  Assignment assignmentOf(int task) throws IOException {
    List<CsvRecord> own =
        Csv.read(assignments(), "task", "job", "files").stream()
            .filter(line -> line.text("task").equals(Integer.toString(task)))
            .toList();
    return new Assignment(
        own.stream().map(line -> source(line.text("files"))).distinct().toList(),
        own.stream().map(line -> line.text("job")).collect(Collectors.toSet()));
  }

  private static Source source(String uris) {
    return new Source(Arrays.stream(uris.split(" ")).map(URI::create).map(Path::of).toList());
  }

  private Path arrayFile() {
    return path.resolve("array");
  }

  private Path assignments() {
    return path.resolve("tasks.csv");
  }
}
