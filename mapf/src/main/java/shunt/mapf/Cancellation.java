package shunt.mapf;

/** Lets any thread stop the runs that were given this object; they return their best so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a cancellation that has not been triggered. */
  public Cancellation() {}

  /** Asks the runs to stop, and returns at once. It cannot be undone. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
