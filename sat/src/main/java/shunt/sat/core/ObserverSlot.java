package shunt.sat.core;

/** Where the parts find the observer, which may be plugged in after they were built. */
public final class ObserverSlot {
  public WorkObserver observer = WorkObserver.NONE;
}
