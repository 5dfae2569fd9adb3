package shunt.sat.store;

/**
 * Clauses of three or more literals in one array. A reference is the position of a clause's first
 * literal, and its header lies just before. The first two literals are the watched ones.
 */
public final class ClauseArena {
  /** Where the last search for a new watch ended, relative to the reference. */
  public static final int CURSOR = -2;

  public static final int SIZE = -1;

  public static final int MAX_FAMILY = (1 << 12) - 1;

  private static final int FLAGS = -3;
  private static final int HEADER = 3;
  private static final int LEARNT = 1;
  private static final int GARBAGE = 2;
  private static final int LIFE_SHIFT = 2;
  private static final int LIFE_MASK = 3 << LIFE_SHIFT;
  private static final int GLUE_SHIFT = 4;
  private static final int MAX_GLUE = (1 << 12) - 1;
  private static final int GLUE_MASK = MAX_GLUE << GLUE_SHIFT;
  private static final int MOVED = 1 << 16;
  private static final int FAMILY_SHIFT = 20;

  public int[] data = new int[1024];
  private int used;

  public int add(int[] literals, int size, boolean learnt) {
    data = Capacity.ensure(data, (long) used + HEADER + size);
    int clause = used + HEADER;
    data[clause + FLAGS] = learnt ? LEARNT : 0;
    data[clause + CURSOR] = 2;
    data[clause + SIZE] = size;
    System.arraycopy(literals, 0, data, clause, size);
    used = clause + size;
    return clause;
  }

  public int first() {
    return HEADER;
  }

  public int next(int clause) {
    return clause + size(clause) + HEADER;
  }

  /** Returns whether a reference reached by {@link #first} and {@link #next} is still a clause. */
  public boolean contains(int clause) {
    return clause < used;
  }

  public int size(int clause) {
    return data[clause + SIZE];
  }

  public boolean isLearnt(int clause) {
    return (data[clause + FLAGS] & LEARNT) != 0;
  }

  public boolean isGarbage(int clause) {
    return (data[clause + FLAGS] & GARBAGE) != 0;
  }

  public void markGarbage(int clause) {
    data[clause + FLAGS] |= GARBAGE;
  }

  /** Makes garbage of a clause that lives on outside the arena, so that a proof must keep it. */
  public void markMoved(int clause) {
    data[clause + FLAGS] |= GARBAGE | MOVED;
  }

  public boolean isMoved(int clause) {
    return (data[clause + FLAGS] & MOVED) != 0;
  }

  /** Gives a clause the glue and life of the one it replaces. */
  public void inherit(int clause, int from) {
    setField(clause, GLUE_MASK | LIFE_MASK, data[from + FLAGS] & (GLUE_MASK | LIFE_MASK));
  }

  /** Returns the least literal block distance (LBD) that a learnt clause has had. */
  public int glue(int clause) {
    return (data[clause + FLAGS] & GLUE_MASK) >> GLUE_SHIFT;
  }

  public void setGlue(int clause, int glue) {
    setField(clause, GLUE_MASK, Math.min(glue, MAX_GLUE) << GLUE_SHIFT);
  }

  /** Returns how many reductions a learnt clause survives without being used again. */
  public int life(int clause) {
    return (data[clause + FLAGS] & LIFE_MASK) >> LIFE_SHIFT;
  }

  public void setLife(int clause, int life) {
    setField(clause, LIFE_MASK, life << LIFE_SHIFT);
  }

  /** Returns the number that an observer gave the clause's family. */
  public int family(int clause) {
    return data[clause + FLAGS] >>> FAMILY_SHIFT;
  }

  public void setFamily(int clause, int family) {
    setField(clause, MAX_FAMILY << FAMILY_SHIFT, family << FAMILY_SHIFT);
  }

  private void setField(int clause, int mask, int bits) {
    data[clause + FLAGS] = (data[clause + FLAGS] & ~mask) | bits;
  }

  /** Hears where compaction puts each surviving clause. */
  public interface Relocation {
    void moved(int from, int to);
  }

  /** Slides the clauses that are not garbage together, keeping their order. */
  public void compact(Relocation relocation) {
    int end = 0;
    for (int clause = first(); contains(clause); ) {
      int following = next(clause);
      if (!isGarbage(clause)) {
        int length = following - clause;
        System.arraycopy(data, clause - HEADER, data, end, length);
        relocation.moved(clause, end + HEADER);
        end += length;
      }
      clause = following;
    }
    used = end;
  }
}
