package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.sat.extension.Theory;
import shunt.sat.extension.TheoryLink;

/**
 * The rules of the problem, propagated with no clauses. True literals strike nodes, and this class
 * draws and explains what follows. When only one node of some time is left to an agent, that node
 * is true: it is <i>pinned</i>, and closed to the others.
 */
final class PathTheory implements Theory {
  private static final int UNKNOWN_POSITION = Integer.MAX_VALUE;

  final Presence presence;

  private final TheoryLink link;
  private final Variables variables;
  private final Striker striker;
  private final Explainer explainer;
  private final PairSearch pairSearch;
  private final Rivals rivals;

  /** The cause of the conflict at hand: a rival, or else a time with no node, or else a literal. */
  private @Nullable Reach failedRival;

  private int failedTime;

  PathTheory(Problem problem, TheoryLink link, Variables variables, double pairShare) {
    this.link = link;
    this.variables = variables;
    presence = new Presence(problem, link, variables);
    striker = new Striker(problem, link, variables, presence);
    explainer = new Explainer(variables);
    pairSearch = new PairSearch(problem);
    rivals = new Rivals(presence, pairShare);
  }

  @Override
  public boolean hear(int literal) {
    if (striker.hear(literal)) {
      return true;
    }
    Reach reach = presence.reachOf(variables.agents[Math.abs(literal)]);
    return fail(Objects.requireNonNull(reach), Reach.NO_TIME, Rule.TOO_LATE);
  }

  int pairsRefuted() {
    return rivals.refutations;
  }

  @Override
  public boolean hasWork() {
    return !presence.unsettled.isEmpty() || rivals.next() != null;
  }

  @Override
  public boolean propagate() {
    if (presence.unsettled.isEmpty()) {
      return search(Objects.requireNonNull(rivals.next()));
    }
    Reach reach = presence.unsettled.remove();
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
    Reach first = Objects.requireNonNull(presence.reachOf(pair.first));
    Reach second = Objects.requireNonNull(presence.reachOf(pair.second));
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
        int variable = presence.variable(reach, reach.soleCell(time), time);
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
        if (!imply(-presence.variable(reach, cell, time), (int) (deaths.getLong(i) >> 32))) {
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
      if (presence.reachOf(barrier.rival) == null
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
    Reach reach = Objects.requireNonNull(presence.reachOf(variables.agents[variable]));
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
        causes.add(striker.impossible);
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
    presence.rewind(level);
    striker.rewind(level);
    rivals.credit(link.ticks());
  }
}
