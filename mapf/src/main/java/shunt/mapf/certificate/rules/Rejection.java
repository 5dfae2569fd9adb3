package shunt.mapf.certificate.rules;

/** Something in the certificate is false, and the message says what. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejection(String what) {
    super(what, null, false, false);
  }
}
