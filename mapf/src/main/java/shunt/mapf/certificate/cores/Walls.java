package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.DelayCore;

/**
 * The commonest reason for a core: agents that have come to rest on their goals bar another's way.
 */
final class Walls {
  /** Below this delay a diagram is too narrow for a search of the whole map to pay. */
  private static final int LONG_DELAY = 5;

  private Walls() {}

  /** Returns whether the goals of the others alone make some member exceed its delay. */
  static boolean stopOne(World world, List<DelayCore.Member> members, Finder finder) {
    for (DelayCore.Member member : members) {
      Int2LongOpenHashMap closing = closing(world, member, members);
      if (!closing.isEmpty() && !arrives(world, member, closing, finder)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns, by vertex, how long before its deadline a member must be there at the latest. That is
   * the distance to its goal, or more where it has to pass a wall before that closes, or go round.
   */
  static int[] leads(World world, DelayCore.Member member, List<DelayCore.Member> members) {
    Int2LongOpenHashMap closing = closing(world, member, members);
    if (member.delay() < LONG_DELAY || closing.isEmpty()) {
      return world.toGoal(member.agent());
    }
    world.poll();
    Links back = world.movesBack();
    int[] leads = new int[back.size()];
    Arrays.fill(leads, World.UNREACHABLE);
    LongHeapPriorityQueue open = new LongHeapPriorityQueue();
    leads[world.goal(member.agent())] = 0;
    open.enqueue(world.goal(member.agent()));
    while (!open.isEmpty()) {
      int vertex = (int) open.dequeueLong();
      for (int i = back.first(vertex); i < back.end(vertex); i++) {
        int before = back.target(i);
        long lead = Math.max(leads[vertex] + 1L, world.deadline(member) - closing.get(before) + 1);
        if (lead < leads[before]) {
          leads[before] = (int) lead;
          open.enqueue((lead << 32) | before);
        }
      }
    }
    return leads;
  }

  /**
   * Returns, for the goals that may be in a member's way, the time from which it cannot be there.
   */
  private static Int2LongOpenHashMap closing(
      World world, DelayCore.Member member, List<DelayCore.Member> members) {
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
    return closing;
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
