package shunt.mapf.certificate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A directed graph in two arrays: for each number from 0, the list of those that it leads to. */
public final class Links {
  private final int[] starts;
  private final int[] targets;

  private Links(int[] starts, int[] targets) {
    this.starts = starts;
    this.targets = targets;
  }

  public int size() {
    return starts.length - 1;
  }

  /** Returns the position of a source's first link. */
  public int first(int source) {
    return starts[source];
  }

  /** Returns the position after a source's last link. */
  public int end(int source) {
    return starts[source + 1];
  }

  public int target(int position) {
    return targets[position];
  }

  /** Returns the graph with every link turned round. */
  public Links reversed() {
    int[] ends = new int[starts.length];
    for (int i = 0; i < starts[size()]; i++) {
      ends[targets[i]]++;
    }
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    int[] sources = new int[starts[size()]];
    for (int source = 0; source < size(); source++) {
      for (int i = first(source); i < end(source); i++) {
        sources[--ends[targets[i]]] = source;
      }
    }
    return new Links(ends, sources);
  }

  /** Takes the lists of sources 0, 1, 2 and so on. */
  public static final class Builder {
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList targets = new IntArrayList();

    public void add(int target) {
      targets.add(target);
    }

    public void endList() {
      starts.add(targets.size());
    }

    public Links build() {
      return new Links(starts.toIntArray(), targets.elements());
    }
  }
}
