package shunt.maxsat;

/** The MaxSAT algorithms. */
public enum Algorithm {
  /** Core-guided, with one small totalizer for each core. Usually the fastest. */
  OLL,
  /** Core-guided, with one incremental totalizer over all cores. */
  MSU3,
  /** Linear search from above: every model is better than the last. */
  LSU
}
