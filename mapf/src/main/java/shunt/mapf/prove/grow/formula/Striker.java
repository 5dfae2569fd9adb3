package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.sat.extension.TheoryLink;

/** Strikes the nodes that each true literal rules out, for its own agent and for the others. */
final class Striker {
  /**
   * A literal that puts an agent elsewhere than at its end, after the time when it must be there.
   */
  int impossible;

  private final Problem problem;
  private final TheoryLink link;
  private final Variables variables;
  private final Presence presence;

  /** The steps that a vertex must stand empty between two agents. */
  private final int margin;

  /** The vertex of the agents that have vanished, which holds any number. */
  private final int gone;

  /** True literals that a newcomer must catch up on, each with its level. */
  private final IntArrayList heard = new IntArrayList();

  Striker(Problem problem, TheoryLink link, Variables variables, Presence presence) {
    this.problem = problem;
    this.link = link;
    this.variables = variables;
    this.presence = presence;
    margin = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    gone = problem.topology().vertexCount();
  }

  /** Returns false if the literal cannot hold, and leaves the reason in {@link #impossible}. */
  boolean hear(int literal) {
    int variable = Math.abs(literal);
    byte kind = variables.kind(variable);
    if (kind == Variables.FOREIGN) {
      return true;
    }
    int agent = variables.agents[variable];
    Reach own = presence.reachOf(agent);
    if (kind == Variables.PARKED) {
      if (literal > 0) {
        remember(literal);
        for (int i = 0; i < presence.count(); i++) {
          park(presence.get(i), literal);
        }
      }
      return true;
    }
    if (kind == Variables.LATE) {
      return literal > 0 || (own == null ? admit(agent, literal) : hurry(own, literal));
    }
    if (own == null) {
      remember(literal);
      return true;
    }
    return obey(own, literal);
  }

  private void remember(int literal) {
    heard.add(literal);
    heard.add(link.level());
  }

  private boolean admit(int agent, int literal) {
    Reach reach = presence.admit(agent, literal);
    for (int i = 0; i < presence.count() - 1; i++) {
      avoidPinsOf(presence.get(i), reach);
    }
    for (Barrier barrier : variables.of(agent).barriers) {
      Reach rival = presence.reachOf(barrier.rival);
      if (rival != null) {
        presence.touch(rival);
      }
    }
    for (int i = 0; i < heard.size(); i += 2) {
      int earlier = heard.getInt(i);
      if (variables.kinds[Math.abs(earlier)] == Variables.PARKED) {
        park(reach, earlier);
      } else if (variables.agents[Math.abs(earlier)] == agent && !obey(reach, earlier)) {
        return false;
      }
    }
    reach.work += heard.size() / 4;
    return true;
  }

  private void avoidPinsOf(Reach other, Reach reach) {
    int last = Math.min(other.diagram.arrival, reach.diagram.arrival + margin);
    for (int time = 0; time <= last; time++) {
      if (other.pins[time] != 0) {
        avoid(reach, other.pins[time], time > 0 ? other.pins[time - 1] : 0, 0);
      }
    }
  }

  /** Holds a present agent to a smaller delay. */
  private boolean hurry(Reach reach, int literal) {
    Diagram diagram = reach.diagram;
    int gain = diagram.delay - variables.times[-literal];
    if (gain > 0) {
      presence.touch(reach);
      for (int cell = 0; cell < diagram.cellCount; cell++) {
        if (diagram.vertices[cell] != diagram.end) {
          long inTime = Diagram.lowBits(diagram.spans[cell] - gain + 1);
          reach.strike(cell, ~inTime, literal, Rule.TOO_LATE);
        }
      }
      reach.work += diagram.cellCount / 4;
    }
    return true;
  }

  /** Applies a literal on a node or barrier to its own agent, and a pin to the others too. */
  private boolean obey(Reach reach, int literal) {
    int variable = Math.abs(literal);
    int time = variables.times[variable];
    int vertex = variables.places[variable];
    Diagram diagram = reach.diagram;
    if (variables.kinds[variable] == Variables.BARRIER) {
      if (time <= diagram.arrival) {
        strikeSide(reach, variables.barrier(variable), literal);
      }
    } else if (time > diagram.arrival) {
      if ((vertex == diagram.end) != (literal > 0)) {
        impossible = literal;
        return false;
      }
    } else if (literal > 0) {
      pin(reach, variable, vertex, time);
    } else {
      int cell = diagram.cellAt(vertex, time);
      if (reach.isAlive(cell, time)) {
        presence.touch(reach);
        reach.strike(cell, diagram.bit(cell, time), literal, Rule.TAKEN);
      }
    }
    return true;
  }

  private void strikeSide(Reach reach, Barrier barrier, int literal) {
    Diagram diagram = reach.diagram;
    int time = barrier.time;
    presence.touch(reach);
    for (int cell = diagram.firstCellAt(time); cell < diagram.endCellAt(time); cell++) {
      if (reach.isAlive(cell, time) && barrier.has(diagram.vertices[cell]) != (literal > 0)) {
        reach.strike(cell, diagram.bit(cell, time), literal, Rule.BARRIER);
      }
    }
  }

  private void pin(Reach reach, int variable, int vertex, int time) {
    Diagram diagram = reach.diagram;
    if (reach.pins[time] != variable) {
      presence.touch(reach);
      for (int cell = diagram.firstCellAt(time); cell < diagram.endCellAt(time); cell++) {
        if (diagram.vertices[cell] != vertex) {
          reach.strike(cell, diagram.bit(cell, time), variable, Rule.ONE_PLACE);
        }
      }
      reach.work += (diagram.endCellAt(time) - diagram.firstCellAt(time)) / 4;
      if (reach.pins[time] != 0) {
        return;
      }
      reach.pin(time, variable);
      // Every conclusion that rests on this pin comes after the present end of the trail.
      variables.positions[variable] = link.position() - 1;
    }
    int before = time > 0 ? reach.pins[time - 1] : 0;
    int after = time < diagram.arrival ? reach.pins[time + 1] : 0;
    for (int i = 0; i < presence.count(); i++) {
      if (presence.get(i) != reach) {
        avoid(presence.get(i), variable, before, after);
      }
    }
  }

  /** Keeps an agent clear of another's pin, given that agent's pins a step before and after. */
  private void avoid(Reach reach, int pin, int before, int after) {
    int vertex = variables.places[pin];
    int time = variables.times[pin];
    reach.work += 2;
    int cell = reach.diagram.cellFrom(vertex, time - 1);
    if (cell == Diagram.NO_CELL || reach.diagram.bases[cell] > time + 1 || vertex == gone) {
      return;
    }
    presence.touch(reach);
    close(reach, vertex, time - margin, time + margin, pin);
    if (margin == 0 && before != 0 && variables.places[before] != vertex) {
      reach.bar(before, pin);
    }
    if (margin == 0
        && after != 0
        && variables.places[after] != vertex
        && variables.places[after] != gone) {
      reach.bar(pin, after);
    }
  }

  private void park(Reach reach, int parked) {
    int agent = variables.agents[parked];
    if (agent != reach.diagram.agent && !problem.vanishes()) {
      int from = variables.times[parked] - margin;
      close(reach, problem.goal(agent), from, reach.diagram.arrival, parked);
    }
  }

  /** Strikes an agent's nodes on one vertex, from one time to another. */
  private void close(Reach reach, int vertex, int from, int to, int literal) {
    Diagram diagram = reach.diagram;
    for (int time = from; time <= to; ) {
      int cell = diagram.cellFrom(vertex, time);
      if (cell == Diagram.NO_CELL) {
        return;
      }
      int base = diagram.bases[cell];
      long nodes = Diagram.lowBits(to - base + 1) & ~Diagram.lowBits(from - base);
      if ((nodes & reach.alive[cell]) != 0) {
        presence.touch(reach);
        if (variables.kinds[literal] == Variables.NODE) {
          exclude(reach, cell, nodes & reach.alive[cell], literal);
        } else {
          reach.strike(cell, nodes, literal, Rule.TAKEN);
        }
      }
      time = base + Diagram.WORD;
    }
  }

  /**
   * Strikes nodes that another agent's pin closes, each by its own variable. Clauses learnt from
   * that hold whoever is in the way.
   */
  private void exclude(Reach reach, int cell, long nodes, int pin) {
    for (long bits = nodes; bits != 0; bits &= bits - 1) {
      int node =
          presence.variable(
              reach, cell, reach.diagram.bases[cell] + Long.numberOfTrailingZeros(bits));
      if (!link.isTrue(node) && !link.isTrue(-node)) {
        variables.excluders[node] = pin;
        link.imply(-node, Rule.TAKEN);
      }
      reach.strike(cell, bits & -bits, link.isTrue(node) ? pin : -node, Rule.TAKEN);
    }
  }

  void rewind(int level) {
    while (!heard.isEmpty() && heard.topInt() > level) {
      heard.size(heard.size() - 2);
    }
  }
}
