package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.sat.extension.Theory;
import shunt.sat.extension.TheoryLink;

/**
 * The rules of the problem, propagated with no clauses. An agent is <i>present</i> while a literal
 * bounds its delay, and then has a {@link Reach}. When only one node of some time is left to it,
 * that node is true: it is <i>pinned</i>, and closed to the others.
 */
final class PathTheory implements Theory {
  private static final int UNKNOWN_POSITION = Integer.MAX_VALUE;

  private final Problem problem;
  private final TheoryLink link;
  private final Variables variables;
  private final Diagrams diagrams;
  private final Explainer explainer;
  private final PairSearch pairSearch;
  private final Rivals rivals;

  /** The steps that a vertex must stand empty between two agents. */
  private final int margin;

  /** The vertex of the agents that have vanished, which holds any number. */
  private final int gone;

  /** The present agents in order of arrival, and after them reaches to be used again. */
  private final List<Reach> reaches = new ArrayList<>();

  private int presentCount;
  private final @Nullable Reach[] byAgent;
  private final ArrayDeque<Reach> unsettled = new ArrayDeque<>();

  /** True literals that a newcomer must catch up on, each with its level. */
  private final IntArrayList heard = new IntArrayList();

  /** The cause of the conflict at hand: a rival, or else a time with no node, or else a literal. */
  private @Nullable Reach failedRival;

  private int failedTime;

  private int failedLiteral;

  PathTheory(Problem problem, TheoryLink link, Variables variables, double pairShare) {
    this.problem = problem;
    this.link = link;
    this.variables = variables;
    diagrams = new Diagrams(problem, link::addTicks);
    explainer = new Explainer(variables);
    margin = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    gone = problem.topology().vertexCount();
    byAgent = new Reach[problem.agentCount()];
    pairSearch = new PairSearch(problem);
    rivals = new Rivals(byAgent, pairShare);
  }

  int pairsRefuted() {
    return rivals.refutations;
  }

  int presentCount() {
    return presentCount;
  }

  Reach present(int index) {
    return reaches.get(index);
  }

  @Nullable Reach reachOf(int agent) {
    return byAgent[agent];
  }

  @Override
  public boolean hear(int literal) {
    int variable = Math.abs(literal);
    byte kind = variables.kind(variable);
    if (kind == Variables.FOREIGN) {
      return true;
    }
    int agent = variables.agents[variable];
    Reach own = byAgent[agent];
    if (kind == Variables.PARKED) {
      if (literal > 0) {
        remember(literal);
        for (int i = 0; i < presentCount; i++) {
          park(reaches.get(i), literal);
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
    Diagram diagram = diagrams.of(agent, variables.times[-literal]);
    name(diagram);
    if (presentCount == reaches.size()) {
      reaches.add(new Reach(variables, diagram));
    }
    Reach reach = reaches.get(presentCount++);
    reach.begin(diagram, literal, link.level());
    byAgent[agent] = reach;
    touch(reach);
    for (int i = 0; i < presentCount - 1; i++) {
      avoidPinsOf(reaches.get(i), reach);
    }
    for (Barrier barrier : variables.of(agent).barriers) {
      Reach rival = byAgent[barrier.rival];
      if (rival != null) {
        touch(rival);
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

  /** Marks the nodes whose variables were made since the diagram was last in use. */
  private void name(Diagram diagram) {
    IntArrayList nodes = variables.of(diagram.agent).nodes;
    for (; diagram.variablesSeen < nodes.size(); diagram.variablesSeen++) {
      int variable = nodes.getInt(diagram.variablesSeen);
      int cell = diagram.cellAt(variables.places[variable], variables.times[variable]);
      if (cell != Diagram.NO_CELL) {
        diagram.named[cell] |= diagram.bit(cell, variables.times[variable]);
      }
    }
  }

  /** Returns the variable of a node of a present agent. */
  int variable(Reach reach, int cell, int time) {
    Diagram diagram = reach.diagram;
    diagram.named[cell] |= diagram.bit(cell, time);
    return variables.node(diagram.agent, diagram.vertices[cell], time);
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
      touch(reach);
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
        failedLiteral = literal;
        return fail(reach, Reach.NO_TIME, Rule.TOO_LATE);
      }
    } else if (literal > 0) {
      pin(reach, variable, vertex, time);
    } else {
      int cell = diagram.cellAt(vertex, time);
      if (reach.isAlive(cell, time)) {
        touch(reach);
        reach.strike(cell, diagram.bit(cell, time), literal, Rule.TAKEN);
      }
    }
    return true;
  }

  private void strikeSide(Reach reach, Barrier barrier, int literal) {
    Diagram diagram = reach.diagram;
    int time = barrier.time;
    touch(reach);
    for (int cell = diagram.firstCellAt(time); cell < diagram.endCellAt(time); cell++) {
      if (reach.isAlive(cell, time) && barrier.has(diagram.vertices[cell]) != (literal > 0)) {
        reach.strike(cell, diagram.bit(cell, time), literal, Rule.BARRIER);
      }
    }
  }

  private void pin(Reach reach, int variable, int vertex, int time) {
    Diagram diagram = reach.diagram;
    if (reach.pins[time] != variable) {
      touch(reach);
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
    for (int i = 0; i < presentCount; i++) {
      if (reaches.get(i) != reach) {
        avoid(reaches.get(i), variable, before, after);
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
    touch(reach);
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
        touch(reach);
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
          variable(reach, cell, reach.diagram.bases[cell] + Long.numberOfTrailingZeros(bits));
      if (!link.isTrue(node) && !link.isTrue(-node)) {
        variables.excluders[node] = pin;
        link.imply(-node, Rule.TAKEN);
      }
      reach.strike(cell, bits & -bits, link.isTrue(node) ? pin : -node, Rule.TAKEN);
    }
  }

  /** Must come before any change to a reach. */
  private void touch(Reach reach) {
    reach.mark(link.level());
    if (!reach.unsettled) {
      reach.unsettled = true;
      unsettled.add(reach);
    }
  }

  @Override
  public boolean hasWork() {
    return !unsettled.isEmpty() || rivals.next() != null;
  }

  @Override
  public boolean propagate() {
    if (unsettled.isEmpty()) {
      return search(Objects.requireNonNull(rivals.next()));
    }
    Reach reach = unsettled.remove();
    reach.settle();
    link.addTicks(reach.work + 4);
    reach.work = 0;
    if (reach.emptied != Reach.NO_TIME) {
      return fail(reach, reach.emptied, reach.emptiedBy);
    }
    if (!implyPins(reach) || !implyDeaths(reach) || !implyBarriers(reach)) {
      return false;
    }
    reach.unsettled = false;
    return true;
  }

  private boolean search(Rivals.Pair pair) {
    Reach first = Objects.requireNonNull(byAgent[pair.first]);
    Reach second = Objects.requireNonNull(byAgent[pair.second]);
    boolean refuted = pairSearch.refutes(first, second, pair.effort());
    link.addTicks(pairSearch.work);
    rivals.searched(pair, first.losses + second.losses, pairSearch.work, refuted);
    failedRival = second;
    return !refuted || link.imply(-first.premise, Rule.PAIR);
  }

  private boolean fail(Reach reach, int time, int rule) {
    failedRival = null;
    failedTime = time;
    return link.imply(-reach.premise, rule);
  }

  private boolean imply(int literal, int rule) {
    if (link.isTrue(literal)) {
      return true;
    }
    variables.excluders[Math.abs(literal)] = 0;
    variables.positions[Math.abs(literal)] = link.position();
    return link.imply(literal, rule);
  }

  private boolean implyPins(Reach reach) {
    for (int i = 0; i < reach.narrowed.size(); i++) {
      int time = reach.narrowed.getInt(i);
      if (reach.pins[time] == 0) {
        int variable = variable(reach, reach.soleCell(time), time);
        if (!imply(variable, Rule.ONE_PLACE)) {
          return false;
        }
        reach.pin(time, variable);
      }
    }
    reach.work += 4L * reach.narrowed.size();
    reach.narrowed.clear();
    return true;
  }

  private boolean implyDeaths(Reach reach) {
    LongArrayList deaths = reach.namedDeaths;
    for (int i = 0; i < deaths.size(); i += 2) {
      int cell = (int) deaths.getLong(i);
      for (long bits = deaths.getLong(i + 1); bits != 0; bits &= bits - 1) {
        int time = reach.diagram.bases[cell] + Long.numberOfTrailingZeros(bits);
        if (!imply(-variable(reach, cell, time), (int) (deaths.getLong(i) >> 32))) {
          return false;
        }
        reach.work += 3;
      }
    }
    deaths.clear();
    return true;
  }

  private boolean implyBarriers(Reach reach) {
    List<Barrier> barriers = variables.of(reach.diagram.agent).barriers;
    for (int i = 0; i < barriers.size(); i++) {
      Barrier barrier = barriers.get(i);
      int variable = barrier.variable;
      if (byAgent[barrier.rival] == null
          || barrier.time > reach.diagram.arrival
          || link.isTrue(variable)
          || link.isTrue(-variable)) {
        continue;
      }
      reach.work += 8;
      barrier.cellOn = findSide(reach, barrier, true, barrier.cellOn);
      barrier.cellOff = findSide(reach, barrier, false, barrier.cellOff);
      if (barrier.cellOn == Diagram.NO_CELL || barrier.cellOff == Diagram.NO_CELL) {
        imply(barrier.cellOn == Diagram.NO_CELL ? -variable : variable, Rule.BARRIER);
      }
    }
    reach.work += barriers.size() / 2;
    return true;
  }

  /** Returns a cell with a live node on or off a barrier, trying the last such cell first. */
  private static int findSide(Reach reach, Barrier barrier, boolean on, int last) {
    Diagram diagram = reach.diagram;
    int first = diagram.firstCellAt(barrier.time);
    int end = diagram.endCellAt(barrier.time);
    int cell = last >= first && last < end ? last : first;
    for (int tries = end - first; tries > 0; tries--) {
      if (reach.isAlive(cell, barrier.time) && barrier.has(diagram.vertices[cell]) == on) {
        return cell;
      }
      cell = cell + 1 == end ? first : cell + 1;
    }
    return Diagram.NO_CELL;
  }

  @Override
  public void explain(int literal, IntArrayList causes) {
    int variable = Math.abs(literal);
    Reach reach = Objects.requireNonNull(byAgent[variables.agents[variable]]);
    int time = variables.times[variable];
    int vertex = variables.places[variable];
    int position = variables.positions[variable];
    int first = causes.size();
    if (variables.kinds[variable] == Variables.LATE) {
      if (failedRival != null) {
        explainer.explainSearch(reach, pairSearch.from, pairSearch.firstSide.reached, causes);
        explainer.explainSearch(
            failedRival, pairSearch.from, pairSearch.secondSide.reached, causes);
      } else if (failedTime == Reach.NO_TIME) {
        causes.add(failedLiteral);
      } else {
        explainer.explainTime(reach, failedTime, any -> true, UNKNOWN_POSITION, causes);
      }
    } else if (variables.kinds[variable] == Variables.BARRIER) {
      Barrier barrier = variables.barrier(variable);
      explainer.explainTime(reach, time, v -> barrier.has(v) != (literal > 0), position, causes);
    } else if (literal > 0) {
      explainer.explainTime(reach, time, v -> v != vertex, position, causes);
    } else if (variables.excluders[variable] != 0) {
      causes.add(variables.excluders[variable]);
    } else {
      explainer.explainNode(reach, reach.diagram.cellAt(vertex, time), time, position, causes);
    }
    for (int i = first; i < causes.size(); i++) {
      int cause = Math.abs(causes.getInt(i));
      if (variables.kinds[cause] == Variables.NODE
          && variables.agents[cause] != reach.diagram.agent) {
        rivals.meet(reach.diagram.agent, variables.agents[cause]);
      }
    }
    link.addTicks(explainer.work);
    explainer.work = 0;
  }

  @Override
  public void rewind(int level) {
    unsettled.clear();
    rivals.credit(link.ticks());
    while (presentCount > 0 && reaches.get(presentCount - 1).level > level) {
      byAgent[reaches.get(--presentCount).diagram.agent] = null;
    }
    for (int i = 0; i < presentCount; i++) {
      reaches.get(i).rewind(level);
    }
    while (!heard.isEmpty() && heard.topInt() > level) {
      heard.size(heard.size() - 2);
    }
  }
}
