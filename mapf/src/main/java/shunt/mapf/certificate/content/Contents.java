package shunt.mapf.certificate.content;

import java.util.List;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Plan;

/**
 * All that a certificate says, true or not. A place that the instance lacks is the vertex -1.
 *
 * @param digest names the instance; see {@link Digest}
 * @param proof argues that the delays total at least the bound minus the shortest distances
 */
public record Contents(
    String digest,
    ConflictRule conflicts,
    AtGoal atGoal,
    long lowerBound,
    Plan plan,
    List<DelayCore> cores,
    List<Step> proof) {
  /** The version of the format. Fields may be added; any other change needs a new one. */
  public static final int FORMAT = 1;
}
