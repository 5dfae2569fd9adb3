package shunt.mapf.cli.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Console;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Facts about this process that Java tells slowly or not at all, and Linux tells at once. */
public final class Host {
  private static final long NANOS_PER_TICK = 10_000_000;
  private static final long MAX_PLAUSIBLE_TICKS = 1000;
  private static final int START_TIME_AFTER_NAME = 19;
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;

  private Host() {}

  /**
   * Returns when the JVM started, on the clock of {@link System#nanoTime}; where that is unknown,
   * now. It asks for the main thread's age, because the process's includes a build by the launcher.
   */
  public static long startNanos() {
    long now = System.nanoTime();
    try {
      String stat = read("/proc/thread-self/stat");
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      String uptime = read("/proc/uptime");
      long ticksSinceBoot =
          Long.parseLong(uptime.substring(0, uptime.indexOf(' ')).replace(".", ""));
      long age = ticksSinceBoot - Long.parseLong(fields[START_TIME_AFTER_NAME]);
      return age > 0 && age < MAX_PLAUSIBLE_TICKS ? now - age * NANOS_PER_TICK : now;
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException notLinux) {
      return now;
    }
  }

  private static String read(String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[2048];
      return new String(bytes, 0, in.read(bytes), ISO_8859_1);
    }
  }

  /** Returns whether standard output is a pipe or socket, which fails only if its reader left. */
  public static boolean outputIsPipe() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
      return false;
    }
  }

  /** Returns whether a name leads to this process's standard input or output. */
  public static boolean isInputOrOutput(String name) {
    try {
      Path path = Path.of(name);
      return Files.isSameFile(path, Path.of("/dev/stdout"))
          || Files.isSameFile(path, Path.of("/dev/stdin"));
    } catch (IOException | InvalidPathException noSuchFile) {
      return false;
    }
  }

  /** Returns whether standard error is a terminal that can redraw a line. */
  public static boolean errorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return consoleIsTerminal();
    }
  }

  // Java 22 added isTerminal, and with it consoles that are none.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
