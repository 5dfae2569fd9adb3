package shunt.mapf.certificate.cores;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/** Decides cores one after another, by the cheapest means that will do. For one thread. */
public final class CoreChecker {
  private final World world;
  private final Finder[] finders;

  public CoreChecker(World world) {
    this.world = world;
    finders = new Finder[] {new Finder(world), new Finder(world)};
  }

  /** Returns whether in every plan one of the core's agents exceeds its delay. */
  public boolean holds(DelayCore core) {
    List<DelayCore.Member> members = core.members();
    if (Walls.stopOne(world, members, finders[0])) {
      return true;
    }
    int longest = members.stream().mapToInt(DelayCore.Member::delay).max().orElse(0);
    long tried = 1;
    for (long cap = 4; cap < longest; cap *= 4) {
      // A long delay makes a large diagram, and its agent often only blocks its own goal.
      long moving = within(members, cap);
      if (moving > tried && cannotAllPass(members, cap)) {
        return true;
      }
      tried = Math.max(tried, moving);
      // A false core is mostly false with far shorter delays too, where that is quick to see.
      if (cap >= 64 && 4 * cap < longest && !holds(new DelayCore(capped(members, cap)))) {
        return false;
      }
    }
    return cannotAllPass(members, longest);
  }

  private static long within(List<DelayCore.Member> members, long cap) {
    return members.stream().filter(member -> member.delay() <= cap).count();
  }

  private static List<DelayCore.Member> capped(List<DelayCore.Member> members, long cap) {
    return members.stream()
        .map(member -> new DelayCore.Member(member.agent(), (int) Math.min(member.delay(), cap)))
        .toList();
  }

  /** The walls must stop no member. Those above the cap are in the way only once they rest. */
  private boolean cannotAllPass(List<DelayCore.Member> members, long cap) {
    List<Diagram> diagrams =
        Diagram.ofAll(
            world, members, cap, member -> Walls.leads(world, member, members), finders[0]);
    if (diagrams.size() == 2) {
      return !new PairSweep(world, diagrams.get(0), diagrams.get(1), finders).canPass();
    }
    if (!prune(diagrams)) {
      return true;
    }
    Encoding encoding = new Encoding(world, diagrams, finders, true);
    return new Attempt(world, encoding).refutes(Long.MAX_VALUE);
  }

  /**
   * Drops the nodes that some pair rules out, until none is left. False if an agent has no path.
   */
  private boolean prune(List<Diagram> diagrams) {
    boolean[][] swept = new boolean[diagrams.size()][diagrams.size()];
    for (int[] both = cheapest(diagrams, swept); both != null; both = cheapest(diagrams, swept)) {
      world.poll();
      Diagram one = diagrams.get(both[0]);
      Diagram other = diagrams.get(both[1]);
      boolean[][] useless = {new boolean[one.size()], new boolean[other.size()]};
      new PairSweep(world, one, other, finders).markUseless(useless[0], useless[1]);
      for (int i = 0; i < 2; i++) {
        Diagram left = diagrams.get(both[i]).without(useless[i]);
        if (left.size() == 0) {
          return false;
        }
        if (left.size() < diagrams.set(both[i], left).size()) {
          Arrays.fill(swept[both[i]], false);
        }
      }
      swept[both[0]][both[1]] = true;
      swept[both[1]][both[0]] = true;
    }
    return true;
  }

  /** Returns the smallest pair that has changed since its last sweep, or null if none has. */
  private static int @Nullable [] cheapest(List<Diagram> diagrams, boolean[][] swept) {
    int[] best = null;
    long least = Long.MAX_VALUE;
    for (int d = 0; d < diagrams.size(); d++) {
      for (int e = 0; e < d; e++) {
        long cost = (long) diagrams.get(d).size() * diagrams.get(e).size();
        if (!(swept[d][e] && swept[e][d]) && cost < least) {
          best = new int[] {d, e};
          least = cost;
        }
      }
    }
    return best;
  }
}
