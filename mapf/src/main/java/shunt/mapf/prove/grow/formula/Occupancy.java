package shunt.mapf.prove.grow.formula;

import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;

/**
 * C2: at most one agent holds each slot, a vertex at a time. A slot becomes a native at-most-one
 * when its second claim comes. On a goal, "its agent parked here earlier" is one of the claims.
 */
final class Occupancy {
  private final Problem problem;
  private final SatSolver solver;

  /** Twice the only claim's literal, or twice the at-most-one's handle plus one. */
  private final TimeTable slots;

  private final Diagram[] goalOwners;

  Occupancy(Problem problem, SatSolver solver) {
    this.problem = problem;
    this.solver = solver;
    slots = new TimeTable(problem.topology().vertexCount());
    goalOwners = new Diagram[problem.topology().vertexCount()];
  }

  /** Lets an agent with no node yet claim its goal in every slot that others have opened there. */
  void admit(Diagram diagram) {
    int goal = problem.goal(diagram.agent());
    goalOwners[goal] = diagram;
    for (int time = slots.firstTime(goal); time < slots.endTime(goal); time++) {
      if (slots.get(goal, time) != 0) {
        claimForParking(diagram, goal, time);
      }
    }
  }

  void claim(int vertex, int time, int literal) {
    int slot = slots.get(vertex, time);
    if (slot == 0) {
      slots.set(vertex, time, literal << 1);
      if (goalOwners[vertex] != null) {
        claimForParking(goalOwners[vertex], vertex, time);
      }
    } else if ((slot & 1) == 0) {
      solver.family("C2");
      slots.set(vertex, time, solver.addAtMostOne(slot >> 1, literal) << 1 | 1);
    } else {
      solver.extendAtMostOne(slot >> 1, literal);
    }
  }

  private void claimForParking(Diagram owner, int goal, int time) {
    if (time > owner.shortest()) {
      claim(goal, time, -owner.late(time - 1 - owner.shortest()));
    }
  }
}
