package shunt.mapf.certificate.cores;

import shunt.mapf.certificate.rules.World;

/** Lists the ways in which two agents' diagrams collide. */
final class Collisions {
  /** Hears of nodes that no plan uses together. */
  interface Sink {
    /**
     * The first agent cannot be on {@code a} and then {@code aNext} while the second is on {@code
     * b} and then {@code bNext}, in the step that ends at this time. Nodes that play no part are
     * {@link Finder#NONE}.
     */
    void collide(int time, int a, int aNext, int b, int bNext);
  }

  private Collisions() {}

  static void list(World world, Diagram one, Diagram other, Finder[] finders, Sink sink) {
    int none = Finder.NONE;
    finders[0].load(other, 0);
    for (int time = 1; time <= one.horizon(); time++) {
      Finder before = finders[1 - time % 2];
      Finder after = finders[time % 2];
      after.load(other, time);
      for (int aNext = one.first(time); aNext < one.first(time + 1); aNext++) {
        int bNext = after.find(other, time, one.place(aNext));
        if (bNext != none) {
          sink.collide(time, none, aNext, none, bNext);
        }
        int b = before.find(other, time - 1, one.place(aNext));
        if (b != none && world.forbidsFollowing()) {
          sink.collide(time, none, aNext, b, none);
        } else if (b != none) {
          for (int i = one.previous.first(aNext); i < one.previous.end(aNext); i++) {
            int a = one.previous.target(i);
            int swapped = after.find(other, time, one.place(a));
            if (swapped != none && swapped != bNext) {
              sink.collide(time, a, aNext, b, swapped);
            }
          }
        }
      }
      for (int a = one.first(time - 1); world.forbidsFollowing() && a < one.first(time); a++) {
        int bNext = after.find(other, time, one.place(a));
        if (bNext != none) {
          sink.collide(time, a, none, none, bNext);
        }
      }
    }
  }
}
