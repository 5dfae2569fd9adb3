package shunt.mapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import shunt.mapf.Cancellation;
import shunt.mapf.cli.mapf.PlainCheckArguments;
import shunt.mapf.cli.mapf.PlainSolveArguments;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.SignalHook;

/** The {@code shunt} program. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    if (!answersSignals(args)) {
      System.exit(run(new Invocation(out, err, new Cancellation(), System.nanoTime(), true), args));
    }
    SignalHook signals = SignalHook.install();
    Invocation invocation =
        new Invocation(out, err, signals.cancellation(), Host.startNanos(), true);
    signals.exit(run(invocation, args));
  }

  /** Runs a command in this process and returns its exit code. Time counts from this call. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(Invocation.embedded(out, err), args);
  }

  static int run(Invocation invocation, String... args) {
    int code;
    try {
      Optional<? extends Callable<Integer>> plain = Optional.empty();
      if (isSolve(args)) {
        plain = PlainSolveArguments.parse(invocation, args);
      } else if (args.length > 0 && args[0].equals("check")) {
        plain = PlainCheckArguments.parse(invocation, args);
      }
      if (plain.isPresent()) {
        code = plain.get().call();
      } else if (args.length == 1 && args[0].equals("serve")) {
        code = Commands.serve(invocation).call();
      } else {
        code = Commands.execute(invocation, args);
      }
    } catch (Exception | Error failure) {
      code = Failures.report(failure, invocation.err());
    }
    if (invocation.out().checkError() && !readerLeft(invocation)) {
      code = Failures.badInput("cannot write to standard output", invocation.err());
    }
    invocation.err().flush();
    return code;
  }

  /** A reader such as {@code head} may leave once it has what it wants, and that is no error. */
  private static boolean readerLeft(Invocation invocation) {
    return invocation.standardStreams() && Host.outputIsPipe();
  }

  /** Returns whether the command searches, and so has a best answer to give when it is stopped. */
  private static boolean answersSignals(String[] args) {
    return isSolve(args)
        || (args.length > 0 && List.of("serve", "sat", "maxsat").contains(args[0]));
  }

  private static boolean isSolve(String[] args) {
    return args.length > 0 && args[0].equals("solve");
  }
}
