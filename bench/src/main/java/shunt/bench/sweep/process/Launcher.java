package shunt.bench.sweep.process;

import java.io.IOException;
import java.util.List;

/** A way to start a build of Shunt. */
public interface Launcher {
  /**
   * Returns the command that runs Shunt with these arguments.
   *
   * @param defaultFlags for the JVM; those that the user gave take precedence
   */
  List<String> command(List<String> defaultFlags, List<String> arguments);

  /** Runs Shunt to its end, with no measuring, and returns what it said. */
  Said call(List<String> arguments) throws IOException, InterruptedException;

  /** Returns the {@link Build}'s hash. */
  String build() throws IOException, InterruptedException;
}
