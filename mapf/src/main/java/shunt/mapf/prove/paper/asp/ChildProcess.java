package shunt.mapf.prove.paper.asp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.AtomicFile;

/**
 * A program that is fed and read without ever blocking the caller for long, and that is killed,
 * with its own children, on {@link #close} or when the JVM shuts down.
 */
final class ChildProcess implements AutoCloseable {
  private static final long REAP_MILLIS = 100;

  private final Thread hook = new Thread(this::kill, "shunt-child-kill");
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private @Nullable Process process;
  private boolean killed;
  private volatile boolean outputEnded;

  /** Starts the program, unless the JVM is shutting down. Its two outputs are read as one. */
  synchronized void start(List<String> command, AtomicFile.Content input) throws IOException {
    try {
      // Registered first, and kill() takes the lock: no moment has a process and no hook.
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new IOException("the JVM is shutting down", shuttingDown);
    }
    Process started = new ProcessBuilder(command).redirectErrorStream(true).start();
    process = started;
    inBackground("shunt-child-in", () -> feed(started, input));
    inBackground("shunt-child-out", () -> drain(started));
  }

  private static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void feed(Process child, AtomicFile.Content input) {
    Writer out = child.outputWriter(UTF_8);
    try {
      input.writeTo(out);
      out.close();
    } catch (IOException stoppedReading) {
      // It has ended, and its exit code tells why.
    } catch (RuntimeException | OutOfMemoryError failure) {
      // The end of its input would make it answer for half a program.
      lines.add("cannot write its input: " + failure);
      kill();
    }
  }

  private void drain(Process child) {
    try (BufferedReader in = child.inputReader(UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lines.add(line);
      }
    } catch (IOException closed) {
      // It was killed, and its exit code says so.
    } finally {
      outputEnded = true;
    }
  }

  /** Returns the next line, or null if none comes in this time. */
  @Nullable String nextLine(long millis) throws InterruptedException {
    return lines.poll(millis, TimeUnit.MILLISECONDS);
  }

  /** Returns whether the program has ended and every line has been taken. */
  boolean isDone() {
    return outputEnded && lines.isEmpty() && !started().isAlive();
  }

  int exitCode() {
    return started().exitValue();
  }

  private synchronized Process started() {
    if (process == null) {
      throw new IllegalStateException("no program was started");
    }
    return process;
  }

  private synchronized void kill() {
    if (process == null || killed || !process.isAlive()) {
      return;
    }
    killed = true;
    // The program may be a script around the real one.
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(REAP_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to kill.
    }
  }
}
