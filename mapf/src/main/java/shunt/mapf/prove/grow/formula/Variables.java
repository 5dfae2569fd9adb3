package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;
import shunt.sat.extension.TheoryLink;

/**
 * The formula's variables and what each means. A variable is made when it is first needed, so most
 * nodes never have one. Every clause over them holds in every real plan, and also when any agents
 * are taken away: an absent agent is late for ever, is on no node, and does not park.
 */
final class Variables {
  static final byte FOREIGN = 0;

  /** The agent is on a vertex at a time. */
  static final byte NODE = 1;

  /** The agent exceeds a delay. While this is false, it needs a path. */
  static final byte LATE = 2;

  /** The agent holds its goal from a time on. This alone asks for no path. */
  static final byte PARKED = 3;

  /** The agent is on a {@link Barrier}. */
  static final byte BARRIER = 4;

  byte[] kinds = new byte[256];
  int[] agents = new int[256];

  /** A node's vertex, or a barrier's number. */
  int[] places = new int[256];

  /** A node's time, the delay that is exceeded, or the time of parking. */
  int[] times = new int[256];

  /** Where on the trail the theory last implied the variable. */
  int[] positions = new int[256];

  /** For a node that the theory made false: the other agent's pin that did it directly, or 0. */
  int[] excluders = new int[256];

  private final Problem problem;
  private final SatSolver solver;
  private final TheoryLink link;
  private final @Nullable OfAgent[] byAgent;
  private final List<Barrier> barriers = new ArrayList<>();

  /** One agent's variables. */
  static final class OfAgent {
    final IntArrayList nodes = new IntArrayList();
    final List<Barrier> barriers = new ArrayList<>();
    private final Long2IntOpenHashMap byNode = new Long2IntOpenHashMap();

    /** By delay; 0 where there is none yet. */
    private final IntArrayList late = new IntArrayList();

    private final IntArrayList parked = new IntArrayList();
  }

  Variables(Problem problem, SatSolver solver, TheoryLink link) {
    this.problem = problem;
    this.solver = solver;
    this.link = link;
    byAgent = new OfAgent[problem.agentCount()];
  }

  OfAgent of(int agent) {
    OfAgent own = byAgent[agent];
    if (own == null) {
      own = new OfAgent();
      byAgent[agent] = own;
    }
    return own;
  }

  byte kind(int variable) {
    return variable < kinds.length ? kinds[variable] : FOREIGN;
  }

  int node(int agent, int vertex, int time) {
    OfAgent own = of(agent);
    long key = (long) time << 32 | vertex;
    int variable = own.byNode.get(key);
    if (variable == 0) {
      variable = create(NODE, agent, vertex, time);
      own.byNode.put(key, variable);
      own.nodes.add(variable);
    }
    return variable;
  }

  /** Returns "the agent exceeds this delay". The solver must not be solving if that is new. */
  int late(int agent, int delay) {
    IntArrayList row = of(agent).late;
    if (delay >= row.size() || row.getInt(delay) == 0) {
      int parked = parked(agent, delay);
      int late = create(LATE, agent, 0, delay);
      insert(row, delay, -late);
      link.addBinary(late, parked);
    }
    return -row.getInt(delay);
  }

  /** As {@link #late}, for "the agent has parked by the time that this delay allows". */
  int parked(int agent, int delay) {
    IntArrayList row = of(agent).parked;
    if (delay >= row.size() || row.getInt(delay) == 0) {
      insert(row, delay, create(PARKED, agent, 0, problem.shortest(agent) + delay));
    }
    return row.getInt(delay);
  }

  /** Puts a literal into a row in which each implies the next. */
  private void insert(IntArrayList row, int index, int literal) {
    row.size(Math.max(row.size(), index + 1));
    solver.family("H6");
    int below = index;
    while (below >= 0 && row.getInt(below) == 0) {
      below--;
    }
    if (below >= 0) {
      link.addBinary(-row.getInt(below), literal);
    }
    int above = index;
    while (above < row.size() && row.getInt(above) == 0) {
      above++;
    }
    if (above < row.size()) {
      link.addBinary(-literal, row.getInt(above));
    }
    row.set(index, literal);
  }

  /** Gives a barrier its variable. */
  int add(Barrier barrier) {
    barrier.variable = create(BARRIER, barrier.agent, barriers.size(), barrier.time);
    barriers.add(barrier);
    of(barrier.agent).barriers.add(barrier);
    return barrier.variable;
  }

  Barrier barrier(int variable) {
    return barriers.get(places[variable]);
  }

  private int create(byte kind, int agent, int place, int time) {
    int variable = link.newVariable();
    if (variable >= kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * variable);
      agents = Arrays.copyOf(agents, kinds.length);
      places = Arrays.copyOf(places, kinds.length);
      times = Arrays.copyOf(times, kinds.length);
      positions = Arrays.copyOf(positions, kinds.length);
      excluders = Arrays.copyOf(excluders, kinds.length);
    }
    kinds[variable] = kind;
    agents[variable] = agent;
    places[variable] = place;
    times[variable] = time;
    return variable;
  }
}
