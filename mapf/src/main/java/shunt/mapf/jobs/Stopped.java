package shunt.mapf.jobs;

/** Unwinds a job whose work is no longer wanted. Jobs release their resources and let it pass. */
final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stopped() {
    super(null, null, false, false);
  }
}
