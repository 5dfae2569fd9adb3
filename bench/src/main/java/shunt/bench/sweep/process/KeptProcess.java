package shunt.bench.sweep.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import shunt.bench.sweep.process.Exit.Cause;

/** A program that stays running, and answers each line on its standard input with one line. */
public final class KeptProcess {
  private record Reply(@Nullable String line, long nanoTime) {}

  private final Scratch own = new Scratch();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final Process process;
  private final MemoryWatch memory;
  private @Nullable Reply reply;

  /** Starts the program. */
  public KeptProcess(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(own.errors().toFile()).start();
    memory = new MemoryWatch(process.toHandle());
    Thread reader = new Thread(this::read, "shunt-replies");
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try (BufferedReader out = process.inputReader(UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        replies.add(new Reply(line, System.nanoTime()));
      }
    } catch (IOException killed) {
      // To the asker this is the end of the output like any other.
    }
    replies.add(new Reply(null, System.nanoTime()));
  }

  /**
   * Sends a line, and leaves the answer as the output of {@code scratch}. A program that passes a
   * cap is killed. The exit code is 0 if it answered, and the peak is that of its life so far.
   */
  public Exit ask(String line, Scratch scratch, double seconds, long kilobytes)
      throws IOException, InterruptedException {

    reply = null;
    long start = System.nanoTime();
    send(line);
    Cause cause =
        Supervisor.await(this::awaitReply, memory, start + (long) (seconds * 1e9), kilobytes);
    Reply last = reply == null ? new Reply(null, System.nanoTime()) : reply;
    memory.sample();
    if (memory.peakKilobytes() > kilobytes) {
      cause = Cause.MEMORY;
    }
    Files.writeString(scratch.output(), Objects.requireNonNullElse(last.line(), ""));
    int code = 0;
    if (last.line() == null || cause != Cause.ITSELF) {
      // One that has closed its output is about to end, with a code of its own.
      if (cause != Cause.ITSELF || !process.waitFor(1, SECONDS)) {
        process.destroyForcibly();
      }
      code = process.waitFor();
      Files.copy(own.errors(), scratch.errors(), StandardCopyOption.REPLACE_EXISTING);
    }
    return Exit.of(cause, code, last.nanoTime() - start, memory.peakKilobytes());
  }

  private void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException ended) {
      // The end of its output says so too.
    }
  }

  private boolean awaitReply(long nanos) throws InterruptedException {
    reply = replies.poll(nanos, NANOSECONDS);
    return reply != null;
  }

  /** Returns whether it can be asked again. */
  public boolean isAlive() {
    return process.isAlive();
  }

  /** Kills it. */
  public void close() {
    process.destroyForcibly().onExit().join();
    memory.tree().forEach(ProcessHandle::destroyForcibly);
    try {
      own.close();
    } catch (IOException left) {
      // A log stays in the temporary folder, which is no reason to fail a sweep.
    }
  }
}
