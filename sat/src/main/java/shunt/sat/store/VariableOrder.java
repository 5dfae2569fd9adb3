package shunt.sat.store;

import java.util.Arrays;

/** VSIDS with saved phases: a heap of the variables by their decayed share in conflicts. */
public final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e100;

  /** The share of one fresh bump below which a variable's conflicts no longer count as recent. */
  private static final double RECENT = 1e-3;

  private double[] activities = new double[0];
  private boolean[] phases = new boolean[0];

  /** One-based, so that position 0 means absent. */
  private int[] heap = new int[0];

  private int[] positions = new int[0];
  private int size;
  private double increment = 1;
  private boolean recentOnly;

  /** The least activity that earns a place in the heap. */
  private double threshold;

  public void resize(int variables) {
    activities = Arrays.copyOf(activities, variables);
    phases = Arrays.copyOf(phases, variables);
    heap = Arrays.copyOf(heap, variables);
    positions = Arrays.copyOf(positions, variables);
  }

  /** From now on offers only variables of recent conflicts. */
  public void keepRecentOnly() {
    recentOnly = true;
    threshold = RECENT * increment;
  }

  public boolean isRecent(int variable) {
    return activities[variable] >= threshold;
  }

  public void offer(int variable) {
    if (isRecent(variable) && positions[variable] == 0) {
      siftUp(variable, ++size);
    }
  }

  /** Takes back a literal that was unassigned, and remembers its sign. */
  void release(int literal) {
    int variable = Literals.variable(literal);
    phases[variable] = !Literals.isNegative(literal);
    offer(variable);
  }

  /** Removes and returns the most active unassigned variable, or 0. */
  public int next(Trail trail) {
    while (size > 0 && isRecent(heap[1])) {
      int variable = heap[1];
      int last = heap[size--];
      siftDown(last, 1);
      positions[variable] = 0;
      if (!trail.isAssigned(Literals.of(variable, true))) {
        return variable;
      }
    }
    return 0;
  }

  public void bump(int variable) {
    activities[variable] += increment;
    if (positions[variable] != 0) {
      siftUp(variable, positions[variable]);
    }
  }

  public void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      for (int variable = 0; variable < activities.length; variable++) {
        activities[variable] /= RESCALE_AT;
      }
      increment /= RESCALE_AT;
    }
    threshold = recentOnly ? RECENT * increment : 0;
  }

  public boolean phase(int variable) {
    return phases[variable];
  }

  public void setPhase(int variable, boolean phase) {
    phases[variable] = phase;
  }

  public boolean[] copyPhases() {
    return phases.clone();
  }

  public void restorePhases(boolean[] copy) {
    phases = copy;
  }

  private void siftUp(int variable, int from) {
    double activity = activities[variable];
    int position = from;
    while (position > 1 && activities[heap[position >> 1]] < activity) {
      place(heap[position >> 1], position);
      position >>= 1;
    }
    place(variable, position);
  }

  private void siftDown(int variable, int from) {
    double activity = activities[variable];
    int position = from;
    while (2 * position <= size) {
      int child = 2 * position;
      if (child < size && activities[heap[child + 1]] > activities[heap[child]]) {
        child++;
      }
      if (activities[heap[child]] <= activity) {
        break;
      }
      place(heap[child], position);
      position = child;
    }
    place(variable, position);
  }

  private void place(int variable, int position) {
    heap[position] = variable;
    positions[variable] = position;
  }
}
