package shunt.bench.sweep.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** A results file of each format. They must never change and must always open. */
public final class Fixture {
  private Fixture() {}

  public static String text() throws IOException {
    return text(1);
  }

  public static String text(int format) throws IOException {
    try (InputStream in = Fixture.class.getResourceAsStream("format-" + format + ".csv")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
