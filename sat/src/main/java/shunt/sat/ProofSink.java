package shunt.sat;

/**
 * Takes the steps of a DRAT proof. Each added clause follows by unit propagation from the clauses
 * given to the solver and the earlier steps, where an at-most-one constraint stands for the binary
 * clauses between its members. A sink keeps no reference to the arrays it is given.
 */
public interface ProofSink {
  /** Hears of a derived clause, the first {@code size} literals. The empty one ends the proof. */
  void add(int[] literals, int size);

  /** Hears that no later step needs this clause. */
  void delete(int[] literals, int size);
}
