package shunt.bench.sweep.process;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts a Shunt that is installed elsewhere, through its own {@code shunt} script. */
public final class OtherShunt implements Launcher {
  private static final String FLAGS = "SHUNT_JAVA_OPTS";
  private static final long SECONDS_FOR_A_BUILD = 900;

  /** Where the script finds its jar, in a checkout and in the unpacked archive. */
  private static final List<String> JARS = List.of("target/launcher/shunt.jar", "lib/shunt.jar");

  /** The script leaves out its nursery's size once it is given the heap's, so we give both. */
  private final List<String> nursery =
      ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .filter(flag -> flag.startsWith("-Xmn"))
          .toList();

  private final Path script;
  private @Nullable Build build;

  /** Takes the path of the script. */
  public OtherShunt(Path script) {
    this.script = script.toAbsolutePath();
  }

  @Override
  public List<String> command(List<String> defaultFlags, List<String> arguments) {
    List<String> flags = new ArrayList<>(defaultFlags);
    flags.addAll(nursery);
    flags.add(Objects.requireNonNullElse(System.getenv(FLAGS), ""));
    List<String> command =
        new ArrayList<>(List.of("env", FLAGS + "=" + String.join(" ", flags).strip()));
    command.add(script.toString());
    command.addAll(arguments);
    return command;
  }

  @Override
  public Said call(List<String> arguments) throws IOException, InterruptedException {
    return Said.by(new ProcessBuilder(command(List.of(), arguments)), SECONDS_FOR_A_BUILD);
  }

  @Override
  public synchronized String build() throws IOException, InterruptedException {
    if (build == null) {
      // In a checkout this builds the jar, which must not happen within a run's time.
      Said version = call(List.of("--version"));
      if (version.code() != 0 || !version.out().startsWith("shunt ")) {
        throw new IOException(
            (script + ": does not answer --version as Shunt does. " + version.err()).strip());
      }
      Path real = script.toRealPath();
      build =
          new Build(
              List.of(
                  JARS.stream()
                      .map(real::resolveSibling)
                      .filter(Files::exists)
                      .findFirst()
                      .orElse(real)));
    }
    return build.id();
  }
}
