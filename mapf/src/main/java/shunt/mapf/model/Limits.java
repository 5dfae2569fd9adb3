package shunt.mapf.model;

/** The largest instances that Shunt accepts. Anything larger is refused before it is allocated. */
public final class Limits {
  /** The most cells of a grid, blocked ones included, and the most vertices of a roadmap. */
  public static final int MAX_VERTICES = 1 << 24;

  /** The most directed edges of a roadmap. */
  public static final int MAX_EDGES = 1 << 26;

  /** The most pixels of a robot's map. */
  public static final int MAX_PIXELS = 1 << 27;

  /** The most agents of an instance. */
  public static final int MAX_AGENTS = 100_000;

  private Limits() {}
}
