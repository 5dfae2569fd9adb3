package shunt.mapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A few seconds of everyday work in one process. The launcher has the JVM record it, once for each
 * jar, so that later starts find these classes ready and, from Java 25, know which methods get hot.
 */
public final class Training {
  private static final List<String> COMMANDS =
      List.of(
          "generate random --size 48 --obstacles 20 -k 400 --out @grid",
          "solve @grid.scen -k 10 --out @plan.json",
          // This one ends well before its limit, so a slow machine gets through the same stages.
          "solve @grid.map @grid.scen -k 80 --time-limit 6 --json --trace",
          "solve @grid.scen --time-limit 0.5 --out @plan.html",
          "solve @grid.scen -k 15 --time-limit 0.2 --conflicts follow --objective makespan",
          "solve @grid.scen -k 2 --time-limit 0.2 --strategy two-phase --stats",
          "solve @passing.yaml --out @plan.yaml",
          "solve @grid.scen -k 40 --time-limit 0.5 --certificate @proof.json",
          "check @grid.scen -k 40 --certificate @proof.json --time-limit 1",
          "validate @passing.yaml --plan @plan.yaml",
          "serve");

  private static final String PASSING =
      """
      "map": {"dimensions": [3, 2], "obstacles": [[0, 1]]},
      "agents": [{"start": [0, 0], "goal": [2, 0]}, {"start": [2, 0], "goal": [0, 0]}]
      """;

  private Training() {}

  /** Takes the jar, and an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[1]);
    String request = "{\"id\": 1, \"instance\": {" + PASSING.replace("\n", " ") + "}}";
    System.setIn(new ByteArrayInputStream(request.getBytes(UTF_8)));
    runCommands(folder);
    loadOwnClasses(args[0]);
    // This one goes the way of a real start, and ends the process.
    Main.main(new String[] {"solve", folder.resolve("grid.scen").toString(), "-k", "5"});
  }

  /** Runs the commands, in which @ stands for the folder. They complain on standard error. */
  private static void runCommands(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("passing.yaml"), PASSING.replace("\"", "").replace(",\n", "\n"));
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    for (String command : COMMANDS) {
      String[] words = command.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        words[i] =
            words[i].startsWith("@") ? folder.resolve(words[i].substring(1)).toString() : words[i];
      }
      Main.run(new PrintWriter(Writer.nullWriter()), err, words);
    }
  }

  /**
   * How far a search gets in its time depends on the machine; this way no class of ours is missed.
   */
  private static void loadOwnClasses(String jar) throws IOException {
    try (ZipFile entries = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(entries.entries())) {
        String name = entry.getName();
        if (name.startsWith("shunt/")
            && !name.startsWith("shunt/bench/")
            && name.endsWith(".class")) {
          load(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) throws IOException {
    try {
      Class.forName(name, false, Training.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new IOException("the jar is not on the class path", absent);
    }
  }
}
