package shunt.mapf.certificate.cores;

import java.util.Arrays;
import java.util.List;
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
      // A long delay makes a large diagram, and is often that of an agent that only blocks its
      // goal.
      long moving = within(members, cap);
      if (moving > tried && cannotAllPass(members, cap)) {
        return true;
      }
      tried = Math.max(tried, moving);
      // A false core is mostly false with far shorter delays too, where that is quick to see.
      if (cap >= 64 && 4 * cap < longest && !cannotAllPass(capped(members, cap), cap)) {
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

  /** Members whose delay exceeds the cap are in the way only once they rest. */
  private boolean cannotAllPass(List<DelayCore.Member> members, long cap) {
    List<Diagram> diagrams = Diagram.ofAll(world, members, cap, finders[0]);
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
    for (boolean again = true; again; ) {
      again = false;
      for (int d = 0; d < diagrams.size(); d++) {
        for (int e = 0; e < d; e++) {
          if (swept[d][e] && swept[e][d]) {
            continue;
          }
          int[] both = {d, e};
          boolean[][] useless = {
            new boolean[diagrams.get(d).size()], new boolean[diagrams.get(e).size()]
          };
          new PairSweep(world, diagrams.get(d), diagrams.get(e), finders)
              .markUseless(useless[0], useless[1]);
          for (int i = 0; i < 2; i++) {
            Diagram left = diagrams.get(both[i]).without(useless[i]);
            if (left.size() == 0) {
              return false;
            }
            if (left.size() < diagrams.set(both[i], left).size()) {
              Arrays.fill(swept[both[i]], false);
              again = true;
            }
          }
          swept[d][e] = true;
          swept[e][d] = true;
        }
      }
    }
    return true;
  }
}
