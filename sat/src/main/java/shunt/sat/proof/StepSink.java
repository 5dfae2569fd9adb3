package shunt.sat.proof;

/** Takes the steps of a proof, as the first {@code size} literals in the caller's numbering. */
public interface StepSink {
  void add(int[] literals, int size);

  void delete(int[] literals, int size);
}
