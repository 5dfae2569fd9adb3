package shunt.sat.extension;

/**
 * A native constraint: the true nodes of a layered graph lie on paths from its first node.
 *
 * <p>Cells are numbered from 0, and each layer has a node for each of the cells that existed when
 * it was added. An arc with step d joins its tail's node in each layer s to its head's node in
 * layer s + d. Each layer has a variable <i>beyond</i>, "the path reaches a later layer", which the
 * caller makes imply that of the layer before. Three rules are propagated:
 *
 * <ul>
 *   <li>A true node makes the layer before it beyond. Where that is false the node is dormant: it
 *       is not made false or decided, so the solver's hook must vouch for every model.
 *   <li>A true node has a true predecessor, unless it is cell 0 in layer 0.
 *   <li>A true node has a true successor; or the path may end in its cell, and its layer is not
 *       beyond; or it lacks a successor so far, and the last layer is beyond.
 * </ul>
 *
 * <p>The graph is stored once for all layers, where clauses would take three or more for each node.
 */
public interface LayeredPath {
  /**
   * Adds a cell to the next layer and all after it.
   *
   * @param arcsIn the most arcs that will end in it
   * @param arcsOut the arcs that leave it, those to cells that do not exist yet included
   * @param mayEnd whether the path may end here; true for at most one cell, of the first layer
   */
  void addCell(int arcsIn, int arcsOut, boolean mayEnd);

  /** Adds an arc, before the layer that first has both cells. */
  void addArc(int tail, int head, int step);

  /**
   * Adds a layer, which must hold every successor that the arcs give a node in it.
   *
   * @param firstNode cell 0's variable; those of the other cells follow it, and none is in use yet
   */
  void addLayer(int firstNode, int beyond);
}
