package shunt.mapf.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.certificate.content.Digest;
import shunt.mapf.certificate.cores.CoreChecker;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Argument;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/** The whole check of a certificate, from the cheapest part to the dearest. */
public final class Checker {
  private final Instance instance;
  private final Contents contents;
  private final BooleanSupplier stop;
  private final AtomicInteger nextCore = new AtomicInteger();

  /** What ended the first thread that failed. The others then stop too. */
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** The check ends with {@link Halt} soon after {@code stop} holds. Any thread may ask that. */
  public Checker(Instance instance, Contents contents, BooleanSupplier stop) {
    this.instance = instance;
    this.contents = contents;
    this.stop = stop;
  }

  /**
   * Checks all that takes no search: the digest, the plan, and that the plan belies neither the
   * bound nor a core. Returns the rules for the rest of the check.
   *
   * @throws Rejection if something is false
   */
  public World checkPlan() {
    if (!contents.digest().equals(Digest.of(instance))) {
      int paths = contents.plan().agentCount();
      int agents = instance.agents().size();
      String counts = ": it has " + paths + " agents, and this one has " + agents;
      throw new Rejection(
          "the certificate is for another instance"
              + (paths == agents ? ": the digests differ" : counts));
    }
    Plan plan = contents.plan();
    List<Violation> faults =
        PlanValidator.check(instance, plan, contents.conflicts(), contents.atGoal());
    if (!faults.isEmpty()) {
      throw new Rejection("the plan is invalid: " + faults.get(0).message());
    }
    if (contents.lowerBound() > plan.sumOfCosts()) {
      throw new Rejection(
          "the bound " + contents.lowerBound() + " exceeds the plan's cost " + plan.sumOfCosts());
    }
    World world =
        new World(
            instance,
            contents.conflicts(),
            contents.atGoal(),
            () -> failure.get() != null || stop.getAsBoolean());
    for (int core = 0; core < contents.cores().size(); core++) {
      requireMet(world, core);
    }
    return world;
  }

  private void requireMet(World world, int core) {
    boolean met = false;
    for (DelayCore.Member member : contents.cores().get(core).members()) {
      int agent = member.agent();
      if (agent >= world.agentCount()) {
        throw new Rejection("core " + core + " names agent " + agent + ", which does not exist");
      }
      met |= contents.plan().cost(agent) - world.shortest(agent) > member.delay();
    }
    if (!met) {
      throw falseCore(core, "in the certificate's own plan its agents keep within these delays");
    }
  }

  private Rejection falseCore(int core, String why) {
    return new Rejection("core " + core + ", " + contents.cores().get(core) + ", is false: " + why);
  }

  /** Throws {@link Rejection} unless the bound follows from the cores. */
  public void checkSum(World world, Argument.Listener listener) {
    long delay = contents.lowerBound();
    for (int agent = 0; agent < world.agentCount(); agent++) {
      delay -= world.shortest(agent);
    }
    Argument.check(world, contents.cores(), contents.proof(), delay, listener);
  }

  /** Throws {@link Rejection} unless each core is true of its agents alone. */
  public void checkCores(World world, int threads) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, contents.cores().size()); i++) {
      others.add(new Thread(() -> takeCores(world), "shunt-check"));
      others.get(i - 1).start();
    }
    takeCores(world);
    awaitAll(others);
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    } else if (first != null) {
      throw (RuntimeException) first;
    }
  }

  private void takeCores(World world) {
    try {
      CoreChecker checker = new CoreChecker(world);
      List<DelayCore> cores = contents.cores();
      for (int i = nextCore.getAndIncrement(); i < cores.size(); i = nextCore.getAndIncrement()) {
        if (!checker.holds(cores.get(i))) {
          throw falseCore(i, "on their own, its agents can keep within these delays");
        }
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  /** An interruption is left for {@code stop} to see: a core that is still open must not pass. */
  private static void awaitAll(List<Thread> threads) {
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }
}
