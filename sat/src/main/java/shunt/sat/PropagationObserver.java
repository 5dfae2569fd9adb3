package shunt.sat;

/** Reads the trail after each round of propagation, so that the loop itself counts nothing. */
interface PropagationObserver {
  /**
   * Hears that the trail from position {@code from} is new.
   *
   * @param conflict the violated constraint as one of the {@link Reasons}, or none
   */
  void onPropagated(int from, int conflict);
}
