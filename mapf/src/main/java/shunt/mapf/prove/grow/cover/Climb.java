package shunt.mapf.prove.grow.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;

/**
 * Raises a lower bound on the whole problem. The parts that share no agent take turns, the one that
 * has had least work first: a part improves its prices until they settle, and then refutes one
 * total after another. The effort only says where this course is cut off, so a second climb towards
 * the bound that a first one reached gets there with no more work.
 */
final class Climb {
  /** Above any total, and small enough to be counted in units. */
  static final long UNLIMITED = 1L << 48;

  /** A part of no more cores than this is solved in one turn. */
  private static final int FEW_CORES = 12;

  private static final int SWEEPS = 3;
  private static final int ROUNDS = 20;
  private static final int LEAST_MARGIN = Relaxation.UNIT / 4;

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private static final class Part implements Comparable<Part> {
    final Region region;
    final int rank;
    long bound;
    Notes proof;
    long spent;

    /** How far above its bound the ascent aims; unknown until the prices have been swept. */
    long margin = UNLIMITED;

    Part(Region region, int rank, Notes proof) {
      this.region = region;
      this.rank = rank;
      this.proof = proof;
      bound = region.totalOfLows();
    }

    @Override
    public int compareTo(Part other) {
      return spent != other.spent ? Long.compare(spent, other.spent) : rank - other.rank;
    }
  }

  private final Region whole;
  private final Notes notes;
  private final long effort;
  private final LongConsumer work;
  private final Shrinker shrinker;
  private final Relaxation relaxation;

  private final List<Part> parts = new ArrayList<>();
  private final Answer answer = new Answer();
  private long spent;
  private long bound;

  Climb(Region whole, boolean keepsProof, long effort, LongConsumer work) {
    this.whole = whole;
    this.effort = effort;
    this.work = work;
    notes = keepsProof ? Notes.keeping(whole.agentCount()) : Notes.NONE;
    shrinker = new Shrinker(whole);
    relaxation = new Relaxation(whole, this::spend);
  }

  /** Climbs once, until the target, the optimum or the effort's end, and returns the bound. */
  long towards(long target) {
    return climb(0, target);
  }

  /** Climbs with no target. The last part wastes no search on the totals up to a known bound. */
  long beyond(long known) {
    return climb(known, UNLIMITED);
  }

  private long climb(long known, long target) {
    work.accept(8L * whole.members.length + whole.agentCount());
    Region open = shrinker.shrink(whole, answer, notes);
    if (open == null) {
      return UNLIMITED;
    }
    bound = answer.total() + open.totalOfLows();
    for (Region region : shrinker.parts(open)) {
      parts.add(new Part(region, parts.size(), notes.tentative()));
    }
    PriorityQueue<Part> unsolved = new PriorityQueue<>(parts);
    try {
      while (bound < target && !unsolved.isEmpty()) {
        Part part = unsolved.remove();
        long before = spent;
        long aim = bound < known ? known + 1 : target;
        boolean solved = advance(part, unsolved.isEmpty() ? aim : UNLIMITED);
        part.spent += spent - before;
        if (!solved) {
          unsolved.add(part);
        }
      }
      return bound;
    } catch (Exhausted e) {
      return bound;
    }
  }

  /** Gives a part one turn. With a target, it is the last part and makes straight for that. */
  private boolean advance(Part part, long target) {
    boolean small = part.region.coreCount() <= FEW_CORES;
    if (part.margin == UNLIMITED || (!small && part.margin >= LEAST_MARGIN)) {
      improvePrices(part);
      return false;
    }
    long limit =
        target < UNLIMITED ? target - 1 - (bound - part.bound) : small ? UNLIMITED : part.bound;
    Notes proof = notes.tentative();
    // A fresh search takes the same course whether or not smaller totals were refuted before.
    BranchAndBound search = new BranchAndBound(shrinker, relaxation, this::spend);
    Answer found = search.cheapest(new Region(part.region), limit, proof);
    raise(part, found == null ? limit + 1 : found.total(), proof);
    if (found != null) {
      answer.addAll(found);
    }
    return found != null;
  }

  private void improvePrices(Part part) {
    Region region = part.region;
    long priced;
    if (part.margin == UNLIMITED) {
      for (int i = 0; i < SWEEPS; i++) {
        relaxation.sweep(region);
      }
      priced = relaxation.evaluate(region);
      part.margin = Math.max(Relaxation.UNIT, priced / 16);
    } else {
      long before = relaxation.evaluate(region);
      priced = relaxation.ascend(region, UNLIMITED * Relaxation.UNIT, part.margin, ROUNDS);
      part.margin /= 8 * (priced - before) < part.margin ? 2 : 1;
    }
    Notes proof = notes.tentative();
    proof.prices(region, 0);
    raise(part, region.totalOfLows() + Relaxation.roundUp(priced), proof);
  }

  private void raise(Part part, long total, Notes proof) {
    if (total > part.bound) {
      bound += total - part.bound;
      part.bound = total;
      part.proof = proof;
    }
  }

  private void spend(long ticks) {
    work.accept(ticks);
    spent += ticks;
    if (spent > effort) {
      throw new Exhausted();
    }
  }

  /** Returns the cheapest delays, after a climb that ended at the optimum. */
  Answer answer() {
    return answer;
  }

  /** Returns the argument for the bound that the climb reached. Call it once. */
  CoverProof proof() {
    for (Part part : parts) {
      notes.part(part.region, part.bound, part.proof);
    }
    return notes.proof();
  }
}
