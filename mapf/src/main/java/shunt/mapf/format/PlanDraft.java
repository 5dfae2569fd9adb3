package shunt.mapf.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Objective;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Limits;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.Violation;

/**
 * A plan as its file gives it. A place that is no vertex, a stray, makes the plan invalid but not
 * unreadable, so it gets a negative number in the path.
 */
public final class PlanDraft {
  /** The whole path of an agent that the file leaves out. */
  public static final int NO_PATH = -1;

  private static final int FIRST_STRAY = -2;
  private static final int MAX_STRAYS = 1 << 16;
  private static final long MAX_PATH_LENGTH = 1 << 24;
  private static final long MAX_TOTAL_LENGTH = 1 << 28;

  private final Path file;
  private final Instance instance;
  private final boolean lacksAgents;
  private final List<Steps> paths = new ArrayList<>();
  private final List<Place> strays = new ArrayList<>();
  private final Map<Place, Integer> strayNumbers = new HashMap<>();
  private long totalLength;
  private OptionalLong statedSumOfCosts = OptionalLong.empty();
  private OptionalLong lowerBound = OptionalLong.empty();
  private Objective objective = Objective.SUM_OF_COSTS;
  private AtGoal atGoal = AtGoal.STAY;

  private final Map<Integer, String> names = new HashMap<>();
  private @Nullable Order order;

  /** The order of moves in a schedule, which can have faults that its paths do not show. */
  public interface Order {
    List<Violation> faults(Instance instance, AtGoal atGoal);
  }

  /** One path while it is being read. */
  public final class Steps {
    private final IntArrayList vertices = new IntArrayList();

    public int length() {
      return vertices.size();
    }

    public boolean beginsOn(int vertex) {
      return length() > 0 && vertices.getInt(0) == vertex;
    }

    public void add(Place place, int line) throws ReadException {
      int vertex = place.vertexOn(instance.graph());
      reserve(1, line);
      vertices.add(vertex == Place.NOWHERE ? strayNumber(place) : vertex);
    }

    /** Repeats the last place. */
    public void stay(long steps, int line) throws ReadException {
      reserve(steps, line);
      for (long i = 0; i < steps; i++) {
        vertices.add(vertices.getInt(length() - 1));
      }
    }

    public void requireRoom(long steps, int line) throws ReadException {
      if (steps > MAX_PATH_LENGTH - length()) {
        throw new ReadException(file, line, "a path has at most " + MAX_PATH_LENGTH + " steps");
      }
    }

    private void reserve(long steps, int line) throws ReadException {
      requireRoom(steps, line);
      totalLength += steps;
      if (totalLength > MAX_TOTAL_LENGTH) {
        throw new ReadException(file, line, "a plan has at most " + MAX_TOTAL_LENGTH + " steps");
      }
    }
  }

  public PlanDraft(Path file, Instance instance) {
    this(file, instance, false);
  }

  /** Begins a plan of which only the map is known. */
  public PlanDraft(Path file, Graph graph) {
    this(file, new Instance(graph, List.of()), true);
  }

  private PlanDraft(Path file, Instance instance, boolean lacksAgents) {
    this.file = file;
    this.instance = instance;
    this.lacksAgents = lacksAgents;
  }

  /** Returns whether only the map is known, so that the plan must tell who the agents are. */
  public boolean lacksAgents() {
    return lacksAgents;
  }

  public Path file() {
    return file;
  }

  public Instance instance() {
    return instance;
  }

  /** Returns the instance's grid, for a format that has cells and no names. */
  public Grid requireGrid(String format) throws ReadException {
    if (instance.graph() instanceof Grid grid) {
      return grid;
    }
    throw new ReadException(
        file, 1, "a plan in the " + format + " format is for a grid, not for a roadmap");
  }

  public OptionalLong statedSumOfCosts() {
    return statedSumOfCosts;
  }

  public void stateSumOfCosts(long cost) {
    statedSumOfCosts = OptionalLong.of(cost);
  }

  public OptionalLong lowerBound() {
    return lowerBound;
  }

  public void stateLowerBound(long bound) {
    lowerBound = OptionalLong.of(bound);
  }

  public Objective objective() {
    return objective;
  }

  public void stateObjective(Objective stated) {
    objective = stated;
  }

  public AtGoal atGoal() {
    return atGoal;
  }

  public void stateAtGoal(AtGoal stated) {
    atGoal = stated;
  }

  /** Returns what the file calls an agent, or else its number. */
  public String name(int agent) {
    return names.getOrDefault(agent, Integer.toString(agent));
  }

  public void stateName(int agent, String name) {
    names.put(agent, name);
  }

  public Optional<Order> order() {
    return Optional.ofNullable(order);
  }

  public void stateOrder(Order stated) {
    order = stated;
  }

  /** Returns a path that belongs to no agent yet. */
  public Steps newPath() {
    return new Steps();
  }

  public int pathCount() {
    return paths.size();
  }

  /** Returns an agent's path, which is empty at first. */
  public Steps path(long agent, int line) throws ReadException {
    if (agent < 0 || agent >= Limits.MAX_AGENTS) {
      throw new ReadException(
          file,
          line,
          "agents are numbered from 0 to " + (Limits.MAX_AGENTS - 1) + ", not " + agent);
    }
    while (paths.size() <= agent) {
      paths.add(new Steps());
    }
    return paths.get((int) agent);
  }

  /** Gives a path to an agent that has none. */
  public void assign(long agent, Steps steps, int line) throws ReadException {
    if (path(agent, line).length() > 0) {
      throw new ReadException(file, line, "agent " + agent + " has a second path");
    }
    paths.set((int) agent, steps);
  }

  private int strayNumber(Place place) {
    Integer known = strayNumbers.get(place);
    if (known != null) {
      return known;
    }
    int number = FIRST_STRAY - strays.size();
    if (strays.size() < MAX_STRAYS) {
      strays.add(place);
      strayNumbers.put(place, number);
    }
    return number;
  }

  /** Returns the place behind a negative number, unless there were too many to keep. */
  public Optional<Place> stray(int number) {
    int index = FIRST_STRAY - number;
    return index >= 0 && index < strays.size() ? Optional.of(strays.get(index)) : Optional.empty();
  }

  /** Returns the paths, strays included, and lets go of them. */
  public Plan finish() {
    int[][] result = new int[paths.size()][];
    for (int agent = 0; agent < result.length; agent++) {
      IntArrayList vertices = paths.set(agent, new Steps()).vertices;
      result[agent] = vertices.isEmpty() ? new int[] {NO_PATH} : vertices.toIntArray();
    }
    return Plan.of(result);
  }
}
