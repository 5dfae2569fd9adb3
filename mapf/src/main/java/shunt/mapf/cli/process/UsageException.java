package shunt.mapf.cli.process;

/** Arguments that make no sense. The program prints the message and exits with code 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message of one line. */
  public UsageException(String message) {
    super(message);
  }
}
