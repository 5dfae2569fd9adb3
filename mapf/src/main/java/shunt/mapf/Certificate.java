package shunt.mapf;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.file.InputException;
import shunt.mapf.format.certificate.CertificateReader;
import shunt.mapf.format.certificate.CertificateWriter;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.Words;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.certify.Grounds;

/**
 * A plan, a lower bound on the sum of costs, and an argument for that bound which can be checked
 * without trusting the solver.
 *
 * <pre>{@code
 * Certificate.of(solver.solve(instance)).write(file);
 * Verdict verdict = CertificateChecker.of(Certificate.read(file, instance)).check();
 * }</pre>
 *
 * <p>Until a {@link CertificateChecker} has accepted it, all that it says is a claim.
 */
public final class Certificate {
  final Instance instance;
  final Contents contents;

  private Certificate(Instance instance, Contents contents) {
    this.instance = instance;
    this.contents = contents;
  }

  /** Returns why no run with these options can be certified, or nothing if it can. */
  public static Optional<String> obstacle(SolveOptions options) {
    if (options.objective() != Objective.SUM_OF_COSTS) {
      return Optional.of("a certificate covers only the sum of costs, not the makespan");
    }
    if (options.strategy() != Strategy.GROW) {
      return Optional.of(
          "the "
              + Words.of(options.strategy())
              + " strategy writes no certificate; the default does");
    }
    return options.namesAlgorithm()
        ? Optional.of("a named algorithm writes no certificate; the default does")
        : Optional.empty();
  }

  /** Returns why a result cannot be certified, or nothing if it can. */
  public static Optional<String> obstacle(Result result) {
    if (result.status() == Status.UNSOLVABLE) {
      return Optional.of("a certificate cannot show that no plan exists");
    }
    if (result.grounds == null) {
      return Optional.of("a certificate needs a plan, and none was found");
    }
    Optional<String> unfit = obstacle(result.grounds.options());
    return unfit.isPresent() || result.grounds.isArgued()
        ? unfit
        : Optional.of("the bound comes from a search that keeps no argument for it");
  }

  /**
   * Returns the certificate of a result. This repeats the last step of the run's proof, to write it
   * down, and so takes some time, whatever the run's limit was.
   *
   * @throws IllegalArgumentException with the {@linkplain #obstacle(Result) obstacle}, if any
   */
  public static Certificate of(Result result) {
    Optional<String> obstacle = obstacle(result);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    Grounds grounds = Objects.requireNonNull(result.grounds);
    return new Certificate(
        grounds.instance(),
        grounds.certify(result.plan().orElseThrow(), result.lowerBound().orElseThrow()));
  }

  /**
   * Reads a certificate for an instance. One that is readable but false is returned too.
   *
   * @throws InputException if the file is unreadable or malformed
   */
  public static Certificate read(Path file, Instance instance) throws InputException {
    try {
      return new Certificate(instance, CertificateReader.read(file, instance.graph()));
    } catch (ReadException failure) {
      throw new InputException(failure.file(), failure.line(), failure.problem());
    }
  }

  /** Replaces or creates a file. If that fails, it stays as it was. */
  public void write(Path file) throws IOException {
    AtomicFile.write(file, this::write);
  }

  /** Writes the certificate's JSON. The caller flushes and closes {@code out}. */
  public void write(Writer out) throws IOException {
    CertificateWriter.write(contents, instance.graph(), out);
  }

  /** Returns the plan. Where a file names a place that the instance lacks, it has the vertex -1. */
  public Plan plan() {
    return contents.plan();
  }

  /** Returns the sum of costs that no plan is said to beat. */
  public long lowerBound() {
    return contents.lowerBound();
  }

  /** Returns the conflict rule of the plan and the bound. */
  public ConflictRule conflicts() {
    return contents.conflicts();
  }

  /** Returns what the agents do at their goals. */
  public AtGoal atGoal() {
    return contents.atGoal();
  }

  /** Returns the cores on which the argument rests. */
  public List<DelayCore> cores() {
    return contents.cores();
  }
}
