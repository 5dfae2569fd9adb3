package shunt.bench.sweep.process;

/** Waits for processes. A test's time-out turns one that lives on into a failure. */
public final class Processes {
  private Processes() {}

  /** Returns once a process has ended, even if nobody has collected it. */
  public static void awaitDeath(long pid) throws InterruptedException {
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(20);
    }
  }
}
