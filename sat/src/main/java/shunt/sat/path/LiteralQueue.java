package shunt.sat.path;

import shunt.sat.store.Capacity;

/** First in, first out. It reuses its room whenever it runs empty, and never gives any back. */
final class LiteralQueue {
  private int[] literals = new int[64];
  private int head;
  private int tail;

  boolean isEmpty() {
    return head == tail;
  }

  void add(int literal) {
    literals = Capacity.ensure(literals, tail + 1L);
    literals[tail++] = literal;
  }

  int remove() {
    int literal = literals[head++];
    if (isEmpty()) {
      clear();
    }
    return literal;
  }

  void clear() {
    head = 0;
    tail = 0;
  }
}
