package shunt.mapf.cli.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import shunt.mapf.Cancellation;

/**
 * Turns Ctrl-C and SIGTERM into a cancellation. The JVM answers both by shutting down, so this hook
 * holds the shutdown until the command has printed its result, and then supplies its exit code.
 */
public final class SignalHook implements Runnable {
  // After this the process dies of the signal: its output may be blocked for good.
  private static final int PATIENCE_SECONDS = 10;

  private final Cancellation cancellation = new Cancellation();
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread thread = new Thread(this, "shunt-signal");
  private volatile int exitCode;

  private SignalHook() {}

  public static SignalHook install() {
    SignalHook hook = new SignalHook();
    try {
      Runtime.getRuntime().addShutdownHook(hook.thread);
    } catch (IllegalStateException signalCameFirst) {
      hook.cancellation.cancel();
    }
    return hook;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** Ends the process with this code, whether or not a signal has come. */
  public void exit(int code) {
    exitCode = code;
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException shuttingDown) {
      finished.countDown();
    }
    System.exit(code);
  }

  @Override
  public void run() {
    cancellation.cancel();
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(exitCode);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
