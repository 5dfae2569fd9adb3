package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.jobs.Job;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;

/**
 * The folder beside a results file through which a sweep and its array's tasks talk. Each task
 * writes rows to a file of its own, as appending from many nodes is not safe on every file system.
 * Each array has files of its own, so that none is rewritten under a task that may still read it.
 */
record SlurmFolder(Path path) {
  /** What one task is to do. */
  record Assignment(List<Source> sources, Map<String, String> buildsByJob) {}

  static SlurmFolder beside(Path results) {
    return new SlurmFolder(Path.of(results.toAbsolutePath() + ".slurm"));
  }

  Path lock() {
    return path.resolve("lock");
  }

  Path script(Submission array) {
    return path.resolve(array.scriptName());
  }

  /** Returns the tasks' log files, as {@code sbatch --output} takes them. */
  String logPattern() {
    return path.toString().replace("%", "%%") + "/%A-%a.log";
  }

  Path rowsOf(String tag, int task) {
    return path.resolve("rows" + suffix(tag) + "-" + task + ".csv");
  }

  /** Returns the tasks' files of rows; for the empty tag, those of all arrays. */
  List<Path> rowFiles(String tag) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> listing =
        Files.newDirectoryStream(path, "rows" + suffix(tag) + "-*.csv")) {
      listing.forEach(files::add);
    }
    return files.stream().sorted().toList();
  }

  /** Returns the array that was submitted last, unless all its rows are gathered. */
  Optional<Submission> array() throws IOException {
    return Files.exists(arrayFile())
        ? Optional.of(Submission.parse(Files.readString(arrayFile())))
        : Optional.empty();
  }

  void rememberArray(Submission array) throws IOException {
    AtomicFile.write(arrayFile(), out -> out.write(array.text()));
  }

  /** Forgets an array that has ended and whose rows are gathered. Its logs stay. */
  void forgetArray(Submission array) throws IOException {
    for (Path file : rowFiles(array.tag())) {
      Files.delete(file);
    }
    Files.deleteIfExists(script(array));
    Files.deleteIfExists(assignments(array.tag()));
    Files.deleteIfExists(arrayFile());
  }

  void assign(Submission array, List<List<Job>> tasks) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder(CsvLines.line(List.of("task", "job", "files", "build")));
    for (int task = 0; task < tasks.size(); task++) {
      for (Job job : tasks.get(task)) {
        // As URIs, paths hold no spaces and no line ends.
        String files =
            job.source().files().stream()
                .map(file -> file.toUri().toString())
                .collect(Collectors.joining(" "));
        text.append(
            CsvLines.line(
                List.of(Integer.toString(task), job.id(), files, job.configuration().build())));
      }
    }
    AtomicFile.write(assignments(array.tag()), out -> out.append(text));
  }

  Assignment assignmentOf(String tag, int task) throws IOException {
    Set<Source> sources = new LinkedHashSet<>();
    Map<String, String> builds = new HashMap<>();
    for (TableRow line : Table.read(assignments(tag), "task", "job", "files")) {
      if (line.count("task") == task) {
        sources.add(source(line.text("files")));
        builds.put(line.verbatim("job"), line.text("build"));
      }
    }
    return new Assignment(List.copyOf(sources), builds);
  }

  private static Source source(String uris) {
    return new Source(Arrays.stream(uris.split(" ")).map(URI::create).map(Path::of).toList());
  }

  private Path arrayFile() {
    return path.resolve("array");
  }

  private Path assignments(String tag) {
    return path.resolve("tasks" + suffix(tag) + ".csv");
  }

  private static String suffix(String tag) {
    return tag.isEmpty() ? "" : "-" + tag;
  }
}
