package shunt.mapf.model;

/**
 * An edge of a roadmap that takes several steps. It is a chain of {@code steps - 1} inner vertices,
 * on which agents wait and collide as on any other.
 *
 * @param from the vertex where it begins
 * @param to the vertex where it ends
 * @param steps how long it takes, 2 or more
 * @param twoWay whether agents may also travel from {@code to} to {@code from}
 * @param firstInner the vertex one step after {@code from}; the others follow it in number
 */
public record Lane(int from, int to, int steps, boolean twoWay, int firstInner) {
  /** Returns the vertex that lies {@code step} steps along the lane, from 0 to {@link #steps}. */
  public int vertex(int step) {
    if (step < 0 || step > steps) {
      throw new IndexOutOfBoundsException("step " + step + " of a lane of " + steps);
    }
    return step == 0 ? from : step == steps ? to : firstInner + step - 1;
  }
}
