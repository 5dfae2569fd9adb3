package shunt.mapf.prove.paper.encoding;

/**
 * ASP-MAPF's motion on a grid: {@code exec(a,direction,t)} moves an agent and marks an arc as
 * traversed, and conflicts are binary clauses between traversals.
 */
final class TraversalMotion implements Motion {
  private final Positions positions;
  private final Arcs arcs;
  private final Constraints out;
  private final EdgeVariables traversed;
  private final int[] directions;

  /** By agent, time and direction. */
  private final int[][][] executes;

  TraversalMotion(Positions positions, Arcs arcs, Constraints out) {
    this.positions = positions;
    this.arcs = arcs;
    this.out = out;
    directions = new int[arcs.count()];
    for (int arc = 0; arc < directions.length; arc++) {
      directions[arc] = arcs.direction(arc);
    }
    executes = new int[positions.agentCount()][positions.horizon()][];
    for (int[][] ofAgent : executes) {
      for (int t = 0; t < ofAgent.length; t++) {
        ofAgent[t] = out.variables(Arcs.DIRECTIONS);
      }
    }
    traversed = new EdgeVariables(arcs, positions.horizon(), out);
  }

  @Override
  public int step(int agent, int arc, int time) {
    return executes[agent][time][directions[arc]];
  }

  @Override
  public boolean explainsMoves() {
    return true;
  }

  @Override
  public void writeMoves() {
    oneDirectionPerStep();
    new EffectClauses(positions, arcs, this, out).write();
    noStepIntoWalls();
    stepsMarkTraversals();
  }

  /** C1, for each agent. */
  private void oneDirectionPerStep() {
    out.family("C1");
    for (int[][] ofAgent : executes) {
      for (int[] choices : ofAgent) {
        for (int choice : choices) {
          out.collect(choice);
        }
        out.endExactlyOne();
      }
    }
  }

  /** H4, for the directions in which no arc leads. */
  private void noStepIntoWalls() {
    out.family("H4");
    positions.forEachDeparture(
        (a, u, t) -> {
          int open = 0;
          for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
            open |= 1 << directions[arc];
          }
          for (int direction = 0; direction < Arcs.DIRECTIONS; direction++) {
            if ((open & (1 << direction)) == 0) {
              out.add(-positions.at(a, u, t), -executes[a][t][direction]);
            }
          }
        });
  }

  /** T1: the ternary clauses through which this encoding finds every conflict. */
  private void stepsMarkTraversals() {
    out.family("T1");
    positions.forEachDeparture(
        (a, u, t) -> {
          for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
            if (positions.at(a, arcs.head(arc), t + 1) != Positions.ABSENT) {
              out.add(-positions.at(a, u, t), -step(a, arc, t), traversed.of(arc, t));
            }
          }
        });
  }

  /** No two arcs lead into a vertex at once. Two agents on one arc would have met earlier. */
  @Override
  public void forbidSharedVertices() {
    out.family("C2");
    for (int t = 0; t < positions.horizon(); t++) {
      for (int v = 0; v < arcs.vertexCount(); v++) {
        int[] entering = arcs.entering(v);
        for (int i = 0; i < entering.length; i++) {
          for (int j = i + 1; j < entering.length; j++) {
            out.add(-traversed.of(entering[i], t), -traversed.of(entering[j], t));
          }
        }
      }
    }
  }

  @Override
  public void forbidSwaps() {
    traversed.forbidOpposites();
  }

  /** No vertex is entered and left at once. */
  @Override
  public void forbidFollowing() {
    out.family("H10");
    for (int t = 0; t < positions.horizon(); t++) {
      for (int arc = 0; arc < arcs.count(); arc++) {
        int v = arcs.head(arc);
        for (int next = arcs.first(v) + 1; !arcs.isLoop(arc) && next < arcs.first(v + 1); next++) {
          out.add(-traversed.of(arc, t), -traversed.of(next, t));
        }
      }
    }
  }
}
