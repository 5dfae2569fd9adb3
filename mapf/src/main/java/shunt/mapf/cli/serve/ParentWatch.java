package shunt.mapf.cli.serve;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Tells when the process that started this one has ended. The end of the input is no sure sign of
 * that, as the client's other children may hold the pipe open.
 */
final class ParentWatch implements BooleanSupplier {
  private final Optional<Long> first = parent();

  /** An orphan is given another parent at once, while the dead one may linger as a zombie. */
  @Override
  public boolean getAsBoolean() {
    return first.isPresent() && !parent().equals(first);
  }

  private static Optional<Long> parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }
}
