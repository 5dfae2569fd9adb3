package shunt.mapf.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Robots that obey a schedule file and nothing else, each at a pace of its own. */
final class LateFleet {
  private final JsonNode agents;
  private final boolean vanishes;
  private final int[] ended;
  private final boolean[] moving;

  /** The cells that robots fill: one while a robot stands, and two while it moves. */
  private final Set<JsonNode> filled = new HashSet<>();

  /** How a run ends. */
  enum Fate {
    ARRIVED,
    COLLIDED,
    STUCK
  }

  LateFleet(JsonNode schedule) {
    agents = schedule.get("agents");
    vanishes = schedule.path("atGoal").asText().equals("vanish");
    ended = new int[agents.size()];
    moving = new boolean[agents.size()];
    for (int agent = 0; agent < ended.length; agent++) {
      filled.add(place(agent));
      vanishIfDone(agent);
    }
  }

  /** Runs with paces that differ by orders of magnitude, so that any robot may be very late. */
  Fate run(Random random) {
    double[] slowness = random.doubles(ended.length).map(share -> Math.pow(1000, share)).toArray();
    return run(agent -> slowness[agent] * random.nextDouble());
  }

  /** Runs with one robot putting off one move's end for as long as any other can act. */
  Fate runWithBreakdown(int late, int move) {
    return run(
        agent ->
            agent == late && ended[agent] == move && moving[agent] ? 2 : moving[agent] ? 1 : 0);
  }

  private Fate run(IntToDoubleFunction delay) {
    while (true) {
      int next = -1;
      double soonest = Double.POSITIVE_INFINITY;
      for (int agent = 0; agent < ended.length; agent++) {
        double time = moving[agent] || mayBegin(agent) ? delay.applyAsDouble(agent) : soonest;
        if (time < soonest) {
          soonest = time;
          next = agent;
        }
      }
      if (next < 0) {
        return IntStream.range(0, ended.length).allMatch(this::isDone) ? Fate.ARRIVED : Fate.STUCK;
      }
      if (moving[next]) {
        filled.remove(place(next));
        ended[next]++;
        vanishIfDone(next);
      } else if (!filled.add(move(next, ended[next]).get("to"))) {
        return Fate.COLLIDED;
      }
      moving[next] = !moving[next];
    }
  }

  private boolean mayBegin(int agent) {
    if (isDone(agent)) {
      return false;
    }
    for (JsonNode other : move(agent, ended[agent]).get("after")) {
      if (ended[other.get(0).asInt()] <= other.get(1).asInt()) {
        return false;
      }
    }
    return true;
  }

  private void vanishIfDone(int agent) {
    if (vanishes && isDone(agent)) {
      filled.remove(place(agent));
    }
  }

  private boolean isDone(int agent) {
    return ended[agent] == agents.get(agent).get("moves").size();
  }

  private JsonNode move(int agent, int index) {
    return agents.get(agent).get("moves").get(index);
  }

  JsonNode place(int agent) {
    return ended[agent] == 0
        ? agents.get(agent).get("start")
        : move(agent, ended[agent] - 1).get("to");
  }
}
