package shunt.bench.sweep;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.rows.ResultFile;
import shunt.mapf.io.Words;

/** A small instance, a results file and scripted solvers, for tests that sweep. */
@Timeout(value = 90, unit = SECONDS)
abstract class SweepBench {
  @TempDir Path folder;

  Path instances;
  Path results;

  /** Agent 1 starts just behind agent 0, so it must wait once under the follow rule. */
  @BeforeEach
  void writeAnInstanceOfThePapersFormat() throws IOException {
    instances = Files.createDirectory(folder.resolve("yard $(x)"));
    results = folder.resolve("runs.csv");
    Files.writeString(instances.resolve("lane.map"), "2,4\n....\n@...\n");
    Files.writeString(instances.resolve("lane.agents"), "3\n0,1,0,2,\n0,0,0,1,\n1,1,1,3,\n");
  }

  /** Returns the options for a solver that is a script, which works in the test's folder. */
  List<String> solver(String name, String script, String arguments) throws IOException {
    String home = CommandWords.join(List.of("cd", folder.toString()));
    Path file = write(name + ".sh", home + "\n" + script);
    String command = CommandWords.join(List.of("sh", file.toString())) + " " + arguments;
    return List.of("--solver", name + "=" + command, "--cost-pattern", name + "=^cost (\\d+)$");
  }

  BenchRun sweep(Object... arguments) {
    return BenchRun.of(
        Stream.concat(
            flatten("sweep", instances, "--out", results, "--time-limit", 60), flatten(arguments)));
  }

  static Stream<String> flatten(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(one -> one instanceof List<?> list ? list.stream() : Stream.of(one))
        .map(Object::toString);
  }

  List<String> outcomes() throws IOException {
    return ResultFile.read(results).stream()
        .map(row -> row.subject().agents() + " " + Words.of(row.answer().status()))
        .toList();
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
