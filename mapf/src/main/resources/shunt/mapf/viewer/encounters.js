// Where others stand in an agent's way. An encounter is { agent, vertex, time }: at that time the
// late agent could not be on that vertex, or get there, because of the other agent's path.

class Encounters {
  #plan;
  #late;
  #fromStart;
  #toGoal;

  /** `late` is an agent of a valid plan. */
  constructor(plan, late) {
    const { map } = plan;
    this.#plan = plan;
    this.#late = late;
    this.#fromStart = distancesFrom(late.start, map.x.length, (vertex) => map.successors(vertex));
    this.#toGoal = distancesFrom(late.goal, map.x.length, (vertex) => map.predecessors(vertex));
  }

  /** Returns the shortest path that runs into `others` least often, and its first encounter with each. */
  onShortestRoute(others) {
    const { map } = this.#plan;
    const { start, goal, distance } = this.#late;
    let layer = new Map([[start, { vertex: start, count: 0, met: [], before: null }]]);
    let holders = this.#holders(others, 0);
    for (let time = 1; time <= distance; time++) {
      const [earlier, next] = [holders, new Map()];
      holders = this.#holders(others, time);
      for (const before of layer.values()) {
        for (const vertex of map.successors(before.vertex)) {
          if (this.#toGoal[vertex] !== distance - time) continue;
          const met = this.#hindering(before.vertex, vertex, earlier, holders);
          const count = before.count + met.length;
          if (count < (next.get(vertex)?.count ?? Infinity)) next.set(vertex, { vertex, count, met, before });
        }
      }
      layer = next;
    }
    const route = [];
    const first = new Map(others.flatMap((agent) => this.#atGoal(agent)).map((found) => [found.agent, found]));
    for (let step = layer.get(goal), time = distance; step; step = step.before, time--) {
      route[time] = step.vertex;
      for (const agent of step.met) first.set(agent, { agent, vertex: step.vertex, time });
    }
    return { route, encounters: [...first.values()].sort((a, b) => a.time - b.time) };
  }

  /** Returns where an agent crosses the quickest route that it does cross, of those up to `delay` late; or null. */
  onAnyRoute(agent, delay) {
    const { distance } = this.#late;
    let best = null;
    for (let time = 0; time <= distance + delay; time++) {
      for (const vertex of [time, Math.max(time - 1, 0)].map((when) => this.#plan.vertexAt(agent, when))) {
        if (vertex < 0 || this.#fromStart[vertex] > time) continue;
        const needed = time + this.#toGoal[vertex] - distance;
        if (needed <= delay && needed < (best?.needed ?? Infinity)) best = { agent, vertex, time, needed };
      }
    }
    return best;
  }

  #holders(agents, time) {
    return new Map(agents.map((agent) => [this.#plan.vertexAt(agent, time), agent]));
  }

  #hindering(from, to, earlier, holders) {
    const [ahead, behind] = [earlier.get(to), holders.get(from)];
    const passing = this.#plan.rule === "follow" ? [ahead, behind] : ahead === behind ? [ahead] : [];
    return [...new Set([holders.get(to), ...passing])].filter(Boolean);
  }

  /** An agent that stays cannot settle on its goal while another has yet to pass over it. */
  #atGoal(agent) {
    const { goal, distance } = this.#late;
    const time = agent.path.lastIndexOf(goal);
    return !this.#plan.vanishes && time > distance ? [{ agent, vertex: goal, time }] : [];
  }
}

function distancesFrom(source, vertexCount, neighborsOf) {
  const distances = new Float32Array(vertexCount).fill(Infinity);
  const queue = new Int32Array(vertexCount);
  distances[(queue[0] = source)] = 0;
  for (let head = 0, tail = 1; head < tail; head++) {
    for (const next of neighborsOf(queue[head])) {
      if (distances[next] === Infinity) distances[(queue[tail++] = next)] = distances[queue[head]] + 1;
    }
  }
  return distances;
}
