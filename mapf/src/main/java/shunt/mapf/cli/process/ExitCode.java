package shunt.mapf.cli.process;

/** The exit codes that the commands share. */
public final class ExitCode {
  /** The command did what was asked. */
  public static final int OK = 0;

  /** A defect of Shunt's. */
  public static final int DEFECT = 1;

  /** The plan given to {@code validate} is no solution. */
  public static final int INVALID_PLAN = 1;

  /** Something is false in the certificate given to {@code check}. */
  public static final int FALSE_CERTIFICATE = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** A valid plan, not proven as good as was asked. */
  public static final int FEASIBLE = 3;

  /** Proven that no plan exists. */
  public static final int UNSOLVABLE = 4;

  /** Stopped with no answer. */
  public static final int UNKNOWN = 5;

  /** The reader of a pipe left before a long text was written; shells give this for SIGPIPE. */
  public static final int OUTPUT_CUT = 141;

  private ExitCode() {}
}
