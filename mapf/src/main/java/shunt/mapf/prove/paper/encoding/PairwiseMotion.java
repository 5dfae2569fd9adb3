package shunt.mapf.prove.paper.encoding;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;

/** MDD-SAT's motion: {@code move(a,u,v,t)}, and a binary clause for each pair of agents. */
final class PairwiseMotion implements Motion {
  private final Positions positions;
  private final Arcs arcs;
  private final Constraints out;

  /** By agent and time, from an arc to its variable; a missing one reads as absent. */
  private final Int2IntOpenHashMap[][] moves;

  PairwiseMotion(Positions positions, Arcs arcs, Constraints out) {
    this.positions = positions;
    this.arcs = arcs;
    this.out = out;
    moves = new Int2IntOpenHashMap[positions.agentCount()][positions.horizon()];
    for (int a = 0; a < moves.length; a++) {
      for (int t = 0; t < positions.horizon(); t++) {
        moves[a][t] = newMoves(a, t);
      }
    }
  }

  private Int2IntOpenHashMap newMoves(int agent, int time) {
    Int2IntOpenHashMap byArc = new Int2IntOpenHashMap();
    for (int u : positions.feasible(agent, time)) {
      for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
        if (positions.at(agent, arcs.head(arc), time + 1) != Positions.ABSENT) {
          byArc.put(arc, out.variable());
        }
      }
    }
    return byArc;
  }

  @Override
  public int step(int agent, int arc, int time) {
    return moves[agent][time].get(arc);
  }

  @Override
  public boolean explainsMoves() {
    return false;
  }

  @Override
  public void writeMoves() {
    oneMovePerPosition();
    movesHaveBothEnds();
  }

  /** M1: some move leaves a true position. C1: no two do. */
  private void oneMovePerPosition() {
    out.family("M1");
    positions.forEachDeparture(
        (a, u, t) -> {
          out.collect(-positions.at(a, u, t));
          collectMoves(a, u, t);
          out.endAtLeastOne();
        });
    out.family("C1");
    positions.forEachDeparture(
        (a, u, t) -> {
          collectMoves(a, u, t);
          out.endAtMostOne();
        });
  }

  private void collectMoves(int agent, int vertex, int time) {
    for (int arc = arcs.first(vertex); arc < arcs.first(vertex + 1); arc++) {
      out.collect(step(agent, arc, time));
    }
  }

  /** M2. */
  private void movesHaveBothEnds() {
    out.family("M2");
    positions.forEachDeparture(
        (a, u, t) -> {
          for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
            int move = step(a, arc, t);
            if (move != Positions.ABSENT) {
              out.add(-move, positions.at(a, u, t));
              out.add(-move, positions.at(a, arcs.head(arc), t + 1));
            }
          }
        });
  }

  @Override
  public void forbidSharedVertices() {
    out.family("C2");
    positions.forEach(
        1,
        positions.horizon(),
        (a, u, t) -> exclude(a, positions.at(a, u, t), a, b -> positions.at(b, u, t)));
  }

  @Override
  public void forbidSwaps() {
    out.family("H9");
    positions.forEachDeparture(
        (a, u, t) -> {
          for (int arc = arcs.first(u) + 1; arc < arcs.first(u + 1); arc++) {
            int opposite = arcs.opposite(arc);
            if (opposite != Arcs.NONE) {
              exclude(a, step(a, arc, t), a, b -> step(b, opposite, t));
            }
          }
        });
  }

  @Override
  public void forbidFollowing() {
    out.family("H10");
    positions.forEachDeparture(
        (a, u, t) -> {
          for (int arc = arcs.first(u) + 1; arc < arcs.first(u + 1); arc++) {
            int v = arcs.head(arc);
            exclude(a, step(a, arc, t), moves.length, b -> positions.at(b, v, t));
          }
        });
  }

  /** Forbids an agent's literal together with that of each other agent below {@code end}. */
  private void exclude(int agent, int literal, int end, IntUnaryOperator rivalOf) {
    if (literal == Positions.ABSENT) {
      return;
    }
    for (int other = 0; other < end; other++) {
      int rival = rivalOf.applyAsInt(other);
      if (other != agent && rival != Positions.ABSENT) {
        out.add(-literal, -rival);
      }
    }
    out.account(end);
  }
}
