package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/**
 * The commonest reason for a core: agents that have come to rest on their goals bar another's way.
 */
final class Walls {
  private Walls() {}

  /** Returns whether the goals of the others alone make some member exceed its delay. */
  static boolean stopOne(World world, List<DelayCore.Member> members, Finder finder) {
    for (DelayCore.Member member : members) {
      Int2LongOpenHashMap closing = new Int2LongOpenHashMap();
      closing.defaultReturnValue(Long.MAX_VALUE);
      for (DelayCore.Member other : members) {
        int wall = world.rest(other.agent());
        long time = world.deadline(other) - (world.forbidsFollowing() ? 1 : 0);
        if (other.agent() != member.agent()
            && wall != World.NOWHERE
            && world.toGoal(member.agent())[wall] <= world.deadline(member) - time) {
          closing.put(wall, time);
        }
      }
      if (!closing.isEmpty() && !arrives(world, member, closing, finder)) {
        return true;
      }
    }
    return false;
  }

  /** Searches breadth first: as vertices only ever close, it is best to be on each early. */
  private static boolean arrives(
      World world, DelayCore.Member member, Int2LongOpenHashMap closing, Finder finder) {
    world.poll();
    int[] distance = world.toGoal(member.agent());
    long deadline = world.deadline(member);
    Links moves = world.moves();
    IntArrayList seen = new IntArrayList();
    finder.findOrAdd(world.start(member.agent()), seen, 0);
    for (int time = 0, head = 0; head < seen.size(); time++) {
      for (int end = seen.size(); head < end; head++) {
        int vertex = seen.getInt(head);
        if (distance[vertex] <= deadline - time && time < closing.get(vertex)) {
          if (distance[vertex] == 0) {
            return true;
          }
          for (int i = moves.first(vertex); i < moves.end(vertex); i++) {
            finder.findOrAdd(moves.target(i), seen, 0);
          }
        }
      }
    }
    return false;
  }
}
