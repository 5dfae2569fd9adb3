package shunt.mapf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.certificate.Checker;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.export.Export;
import shunt.mapf.certificate.rules.Halt;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Argument;
import shunt.mapf.io.HeapAdvice;

/**
 * Checks a {@link Certificate}. It is immutable, and each {@code with} method returns a copy. A
 * check also ends, with no verdict, when the calling thread is interrupted or the heap is full.
 */
public final class CertificateChecker {
  private final Certificate certificate;
  private final long nanos;
  private final int threads;
  private final Cancellation cancellation;

  private CertificateChecker(
      Certificate certificate, long nanos, int threads, Cancellation cancellation) {
    this.certificate = Objects.requireNonNull(certificate, "certificate");
    this.nanos = nanos;
    this.threads = threads;
    this.cancellation = Objects.requireNonNull(cancellation, "cancellation");
  }

  /** Returns a checker with one thread and no time limit. */
  public static CertificateChecker of(Certificate certificate) {
    return new CertificateChecker(certificate, Long.MAX_VALUE, 1, new Cancellation());
  }

  /** Limits a check's wall-clock time; throws {@link IllegalArgumentException} if negative. */
  public CertificateChecker withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    return new CertificateChecker(
        certificate, TimeUnit.NANOSECONDS.convert(limit), threads, cancellation);
  }

  /** Checks up to so many cores at once; throws {@link IllegalArgumentException} below 1. */
  public CertificateChecker withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more");
    }
    return new CertificateChecker(certificate, nanos, threads, cancellation);
  }

  /** Lets another thread stop a check. */
  public CertificateChecker withCancellation(Cancellation cancellation) {
    return new CertificateChecker(certificate, nanos, threads, cancellation);
  }

  /** Checks the plan, the argument for the bound, and each core. */
  public Verdict check() {
    return run(null);
  }

  /**
   * As {@link #check}, and writes the cores as DIMACS and the sum as an LP file for other tools to
   * check. The folder is made if need be, and an earlier export in it is replaced.
   */
  public Verdict checkAndExport(Path folder) throws IOException {
    try {
      return run(Export.to(folder));
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
  }

  private Verdict run(@Nullable Export export) {
    Contents contents = certificate.contents;
    long start = System.nanoTime();
    Thread caller = Thread.currentThread();
    BooleanSupplier stopped = () -> cancellation.isCancelled() || caller.isInterrupted();
    Checker checker =
        new Checker(
            certificate.instance,
            contents,
            () -> stopped.getAsBoolean() || System.nanoTime() - start >= nanos);
    try {
      World world = checker.checkPlan();
      if (export == null) {
        checker.checkSum(world, Argument.Listener.NONE);
      } else {
        export.write(world, contents, listener -> checker.checkSum(world, listener));
      }
      checker.checkCores(world, threads);
      boolean optimal = contents.lowerBound() == contents.plan().sumOfCosts();
      return new Verdict(Verdict.Kind.ACCEPTED, optimal, null);
    } catch (Rejection rejection) {
      return new Verdict(Verdict.Kind.REJECTED, false, rejection.getMessage());
    } catch (Halt halt) {
      String reason = stopped.getAsBoolean() ? "interrupted" : "the time limit was reached";
      return new Verdict(Verdict.Kind.UNKNOWN, false, reason);
    } catch (OutOfMemoryError full) {
      return new Verdict(Verdict.Kind.UNKNOWN, false, HeapAdvice.text());
    }
  }
}
