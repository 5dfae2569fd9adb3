package shunt.mapf.certificate.cores;

import java.util.stream.IntStream;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.World;

/**
 * Where two agents can be together. For each time there is a table with a row for each node of the
 * one and a column for each node of the other, and a bit for the pairs that lie on two paths that
 * never collide. This settles a core of two, and rules out nodes of a larger one.
 */
final class PairSweep {
  private final World world;
  private final Diagram one;
  private final Diagram other;
  private final Finder finder;

  /** No step collides before or after these times, so all pairs are possible at the first. */
  private int from = Integer.MAX_VALUE;

  private int to;

  PairSweep(World world, Diagram one, Diagram other, Finder[] finders) {
    this.world = world;
    this.one = one;
    this.other = other;
    finder = finders[0];
    Collisions.list(
        world,
        one,
        other,
        finders,
        (time, a, aNext, b, bNext) -> {
          from = Math.min(from, time - 1);
          to = time;
        });
  }

  /** Returns whether the two have paths that never collide. */
  boolean canPass() {
    if (from > to) {
      return true;
    }
    BitMatrix pairs = BitMatrix.full(one.width(from), other.width(from));
    for (int time = from; time < to; time++) {
      pairs = step(pairs, time, time + 1);
    }
    return IntStream.range(0, pairs.rows).anyMatch(pairs::hasAny);
  }

  /** Marks the nodes of each that lie on no such paths. */
  void markUseless(boolean[] ofOne, boolean[] ofOther) {
    if (from > to) {
      return;
    }
    BitMatrix[] pairs = new BitMatrix[to + 1];
    pairs[from] = BitMatrix.full(one.width(from), other.width(from));
    for (int time = from; time < to; time++) {
      pairs[time + 1] = step(pairs[time], time, time + 1);
    }
    for (int time = to; time >= from; time--) {
      if (time < to) {
        pairs[time].retain(step(pairs[time + 1], time + 1, time));
      }
      markEmptyRows(pairs[time], one.first(time), ofOne);
      markEmptyRows(pairs[time].transposed(), other.first(time), ofOther);
    }
  }

  private static void markEmptyRows(BitMatrix pairs, int firstNode, boolean[] marks) {
    for (int row = 0; row < pairs.rows; row++) {
      marks[firstNode + row] |= !pairs.hasAny(row);
    }
  }

  /**
   * Returns the pairs at the next time, or the one before, that a step without collision links to
   * the known ones. Both agents first move freely; pairs that may have collided are then looked at
   * one by one. The rules read the same backward in time.
   */
  private BitMatrix step(BitMatrix known, int time, int then) {
    world.poll();
    BitMatrix pairs =
        moveRows(moveRows(known, one, time, then).transposed(), other, time, then).transposed();
    Links oneBack = back(one, time, then);
    finder.load(other, then);
    for (int a = one.first(then); a < one.first(then + 1); a++) {
      review(pairs, known, time, then, a, finder.find(other, then, one.place(a)));
      for (int i = oneBack.first(a); i < oneBack.end(a); i++) {
        review(pairs, known, time, then, a, finder.find(other, then, one.place(oneBack.target(i))));
      }
    }
    if (world.forbidsFollowing()) {
      Links otherBack = back(other, time, then);
      finder.load(one, then);
      for (int b = other.first(then); b < other.first(then + 1); b++) {
        for (int i = otherBack.first(b); i < otherBack.end(b); i++) {
          int a = finder.find(one, then, other.place(otherBack.target(i)));
          review(pairs, known, time, then, a, b);
        }
      }
    }
    return pairs;
  }

  /** Returns the links from the nodes of {@code then} to those of {@code time}. */
  private static Links back(Diagram diagram, int time, int then) {
    return time < then ? diagram.previous : diagram.next;
  }

  private static BitMatrix moveRows(BitMatrix known, Diagram mover, int time, int then) {
    BitMatrix moved = new BitMatrix(mover.width(then), known.columns);
    Links back = back(mover, time, then);
    for (int node = mover.first(then); node < mover.first(then + 1); node++) {
      for (int i = back.first(node); i < back.end(node); i++) {
        moved.addRow(node - mover.first(then), known, back.target(i) - mover.first(time));
      }
    }
    return moved;
  }

  /** Drops a pair of nodes unless a step without collision links it to a known pair. */
  private void review(BitMatrix pairs, BitMatrix known, int time, int then, int a, int b) {
    if (a == Finder.NONE || b == Finder.NONE) {
      return;
    }
    Links oneBack = back(one, time, then);
    Links otherBack = back(other, time, then);
    for (int i = oneBack.first(a); i < oneBack.end(a) && one.place(a) != other.place(b); i++) {
      for (int j = otherBack.first(b); j < otherBack.end(b); j++) {
        int aKnown = oneBack.target(i);
        int bKnown = otherBack.target(j);
        if (known.get(aKnown - one.first(time), bKnown - other.first(time))
            && !world.collide(
                one.place(aKnown), one.place(a), other.place(bKnown), other.place(b))) {
          return;
        }
      }
    }
    pairs.clear(a - one.first(then), b - other.first(then));
  }
}
