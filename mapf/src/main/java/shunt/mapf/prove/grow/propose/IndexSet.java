package shunt.mapf.prove.grow.propose;

/** A set of small numbers from which one can be drawn at random. */
final class IndexSet {
  private final int[] elements;

  /** Each element's position plus one. */
  private final int[] positions;

  private int size;

  IndexSet(int bound) {
    elements = new int[bound];
    positions = new int[bound];
  }

  int size() {
    return size;
  }

  int get(int position) {
    return elements[position];
  }

  void set(int element, boolean present) {
    if (present && positions[element] == 0) {
      elements[size++] = element;
      positions[element] = size;
    } else if (!present && positions[element] != 0) {
      int last = elements[--size];
      elements[positions[element] - 1] = last;
      positions[last] = positions[element];
      positions[element] = 0;
    }
  }
}
