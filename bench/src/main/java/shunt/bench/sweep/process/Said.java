package shunt.bench.sweep.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;

/** What a short program printed and returned. */
public record Said(int code, String out, String err) {
  /** The code of a program that was killed for taking too long, as timeout(1) has it. */
  public static final int TOO_SLOW = 124;

  /** Runs a program to its end, but for no more than so many seconds. */
  public static Said by(ProcessBuilder program, long seconds)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Process process =
          program
              .redirectOutput(scratch.output().toFile())
              .redirectError(scratch.errors().toFile())
              .start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
          return new Said(TOO_SLOW, "", "timed out after " + seconds + " s");
        }
      } finally {
        process.destroyForcibly();
      }
      String out = new String(Files.readAllBytes(scratch.output()), UTF_8);
      return new Said(process.exitValue(), out, Scratch.tail(scratch.errors()).strip());
    }
  }
}
