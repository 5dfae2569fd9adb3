package shunt.mapf.prove.paper.encoding;

import java.util.Set;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.SolveOptions;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/**
 * The choices that shape a {@link CompleteFormula}.
 *
 * @param conflictEncoding what moves the agents
 * @param atMostOne how at-most-one constraints are written
 * @param redundant the optional families that are written
 */
public record Variant(
    ConflictEncoding conflictEncoding, AtMostOne atMostOne, Set<Redundancy> redundant) {
  /** Returns the variant that the options name. */
  public static Variant of(SolveOptions options) {
    return new Variant(options.conflictEncoding(), options.atMostOne(), options.redundant());
  }

  /** Throws {@link IllegalArgumentException} if this variant cannot encode the graph. */
  public void requireFits(Graph graph) {
    if (conflictEncoding == ConflictEncoding.TRAVERSAL && !(graph instanceof Grid)) {
      throw new IllegalArgumentException(
          "the traversal encoding needs a grid: a roadmap's edges have no directions");
    }
  }
}
