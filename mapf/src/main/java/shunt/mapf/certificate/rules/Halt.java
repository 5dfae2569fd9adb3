package shunt.mapf.certificate.rules;

/** The check was told to stop before it had a verdict. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt() {
    super(null, null, false, false);
  }
}
