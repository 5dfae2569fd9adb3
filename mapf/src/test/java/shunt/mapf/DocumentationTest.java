package shunt.mapf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's Java examples, and checks what their comments say they print. */
class DocumentationTest {
  private static final Path ROOT = Path.of(System.getProperty("shunt.root"));
  private static final Pattern EXAMPLE = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final List<String> PACKAGES =
      List.of(
          "java.io",
          "java.nio.file",
          "shunt.mapf.viewer",
          "java.time",
          "java.util",
          "shunt.sat",
          "shunt.maxsat",
          "shunt.mapf",
          "shunt.mapf.model",
          "shunt.mapf.file",
          "shunt.mapf.schedule",
          "shunt.mapf.writer",
          "shunt.mapf.validator");

  @Test
  void theExamplesRunAndPrintWhatTheySay(@TempDir Path folder) throws Exception {
    List<String> examples = examples();
    assertTrue(examples.size() >= 5, "the examples were not found");
    String body = examples.stream().map(code -> "{\n" + code + "}\n").collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Examples.java"),
        PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
            + "class Examples { public static void main(String[] args) throws Exception {\n"
            + body
            + "}}");
    Files.createDirectory(folder.resolve("examples"));
    for (Path file : list(ROOT.resolve("examples"))) {
      Files.copy(file, folder.resolve("examples").resolve(file.getFileName()));
    }

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Examples.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertEquals(0, process.waitFor(), output);
    List<String> promised = PRINTS.matcher(body).results().map(match -> match.group(1)).toList();
    assertEquals(promised, output.lines().filter(promised::contains).toList(), output);
  }

  private static List<String> examples() throws IOException {
    List<Path> pages = new ArrayList<>(list(ROOT.resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    pages.add(ROOT.resolve("README.md"));
    List<String> examples = new ArrayList<>();
    for (Path page : pages) {
      EXAMPLE
          .matcher(Files.readString(page))
          .results()
          .forEach(match -> examples.add(match.group(1)));
    }
    return examples;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
