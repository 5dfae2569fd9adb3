package shunt.testing;

import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Ends the run when one test takes too long, and shows where every thread was. The root pom gives
 * it to all modules. JUnit's own timeout would miss the properties, and cannot stop a busy loop.
 */
public final class TestTimeout implements TestExecutionListener {
  private static final long SECONDS = Long.getLong("shunt.testTimeout", 240);

  private final Timer timer = new Timer("test-timeout", true);
  private final Map<String, TimerTask> alarms = new ConcurrentHashMap<>();

  @Override
  public void executionStarted(TestIdentifier test) {
    if (test.isTest()) {
      TimerTask alarm =
          new TimerTask() {
            @Override
            public void run() {
              giveUp(test);
            }
          };
      alarms.put(test.getUniqueId(), alarm);
      timer.schedule(alarm, 1000 * SECONDS);
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    TimerTask alarm = alarms.remove(test.getUniqueId());
    if (alarm != null) {
      alarm.cancel();
    }
  }

  @SuppressWarnings("SystemExitOutsideMain") // Nothing less stops a thread that never looks up.
  private static void giveUp(TestIdentifier test) {
    System.err.println("timed out after " + SECONDS + " s: " + test.getUniqueId());
    Thread.getAllStackTraces()
        .forEach(
            (thread, frames) -> {
              System.err.println(thread.getName());
              for (StackTraceElement frame : frames) {
                System.err.println("    at " + frame);
              }
            });
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    System.exit(1);
  }
}
