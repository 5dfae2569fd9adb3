package shunt.mapf.prove.cores;

import java.util.List;
import shunt.mapf.jobs.Evidence;

/**
 * All delays that meet these cores total at least {@code delay}. The cores must be those that the
 * cover search was given when it showed this, in the same order, so that it can show it again.
 */
public record CoreEvidence(List<Core> cores, long delay) implements Evidence {
  public CoreEvidence {
    cores = List.copyOf(cores);
  }
}
