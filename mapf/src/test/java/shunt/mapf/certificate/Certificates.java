package shunt.mapf.certificate;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import shunt.mapf.SolveOptions;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Argument;
import shunt.mapf.format.certificate.CertificateWriter;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.certify.Grounds;

/** Makes certificates from single jobs, and checks them as files. */
public final class Certificates {
  private Certificates() {}

  /** Returns what a scoreboard claims under these options, whatever rules its jobs followed. */
  public static Contents of(Instance instance, SolveOptions options, Scoreboard board, Plan plan) {
    return new Grounds(instance, options, board).certify(plan, board.progress().lowerBound());
  }

  /**
   * Runs one job alone on the instance under a rule, and certifies its optimum under the options.
   */
  public static Contents ofJob(
      Instance instance, SolveOptions options, ConflictRule rule, Job job) {
    Scoreboard board =
        Oracle.runAlone(Problem.whole(instance, rule, options.atGoal()), job, Goal.SUM_OF_COSTS);
    return of(instance, options, board, board.plan(0).orElseThrow());
  }

  public static String text(Contents contents, Instance instance) {
    StringWriter out = new StringWriter();
    try {
      CertificateWriter.write(contents, instance.graph(), out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  /** Returns why the checker rejects a certificate, or nothing if it accepts it. */
  public static Optional<String> fault(Contents contents, Instance instance) {
    try {
      Checker checker = new Checker(instance, contents, () -> false);
      World world = checker.checkPlan();
      checker.checkSum(world, Argument.Listener.NONE);
      checker.checkCores(world, 1);
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.of(rejection.getMessage());
    }
  }
}
