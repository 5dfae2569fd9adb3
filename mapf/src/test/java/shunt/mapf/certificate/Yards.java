package shunt.mapf.certificate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.Instance;

/**
 * A stored certificate of format 1 that has every kind of step, and its instance: two agents pass
 * by a bay, two meet in the open, and two cross. It must be accepted by every later release.
 */
public final class Yards {
  public static final long OPTIMUM = 22;

  private static final Path FOLDER =
      Path.of(System.getProperty("shunt.root"), "mapf/src/test/resources/shunt/mapf/certificate");

  public static final Path SCENARIO = FOLDER.resolve("yards.scen");
  public static final Path CERTIFICATE = FOLDER.resolve("format-1.json");

  private Yards() {}

  public static Instance instance() throws IOException {
    return InstanceReader.read(List.of(SCENARIO));
  }

  public static String text() throws IOException {
    return Files.readString(CERTIFICATE);
  }

  /** Returns the text with one passage, which must occur exactly once, replaced. */
  public static String changed(String from, String to) throws IOException {
    int at = text().indexOf(from);
    if (at < 0 || at != text().lastIndexOf(from)) {
      throw new AssertionError("not there once: " + from);
    }
    return text().replace(from, to);
  }
}
