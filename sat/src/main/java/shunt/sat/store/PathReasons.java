package shunt.sat.store;

/**
 * The reasons of the literals that paths have implied, as a stack beside the trail. A reason is the
 * position of its end, followed by its false literals. One more is in draft on top.
 */
public final class PathReasons {
  public int[] data = new int[1024];

  private final Trail trail;
  private int top;
  private int draftEnd;

  /** For each level with reasons: the one before it, and the top then. Level 0 keeps none. */
  private int[] marks = new int[16];

  private int marksEnd;
  private int markedLevel;

  public PathReasons(Trail trail) {
    this.trail = trail;
  }

  /** Begins a draft that has room for this many literals. */
  public void begin(int most) {
    if (data.length - top <= most) {
      if ((long) top + most >= Reasons.PATH_POSITIONS) {
        throw new OutOfMemoryError("the reasons outgrew what the engine can address");
      }
      data = Capacity.ensure(data, top + most + 1L);
    }
    draftEnd = top + 1;
  }

  public void add(int falseLiteral) {
    data[draftEnd++] = falseLiteral;
  }

  /** Keeps the draft until its level is undone, and returns it as one of the {@link Reasons}. */
  public int keep(int rule) {
    int position = top;
    data[position] = draftEnd;
    if (trail.level() != markedLevel) {
      marks = Capacity.ensure(marks, marksEnd + 2L);
      marks[marksEnd++] = markedLevel;
      marks[marksEnd++] = top;
      markedLevel = trail.level();
    }
    top = markedLevel == 0 ? top : draftEnd;
    return Reasons.path(position, rule);
  }

  /** Follows a backtrack. */
  public void rewind() {
    while (markedLevel > trail.level()) {
      top = marks[--marksEnd];
      markedLevel = marks[--marksEnd];
    }
  }
}
