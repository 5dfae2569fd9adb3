// The plan, and what follows from it: positions at any instant, delays and congestion.

/** Returns the index of the nearest point to (x, y) that `counts` and is within `reach`, or -1. */
function nearest(xs, ys, x, y, reach, counts = () => true) {
  let best = -1;
  for (let i = 0; i < xs.length; i++) {
    const distance = Math.hypot(xs[i] - x, ys[i] - y);
    if (distance <= reach && counts(i)) [best, reach] = [i, distance];
  }
  return best;
}

class Plan {
  #heats = new Map();

  constructor(data) {
    this.map = data.grid ? new GridMap(data.grid) : new RoadmapMap(data.roadmap);
    this.makespan = data.makespan;
    this.faults = data.faults;
    this.rule = data.rule;
    this.vanishes = data.vanishes;
    this.agents = data.agents.map((agent, index) => {
      const { name, path, goal, distance } = agent;
      const cost = path.length - 1;
      return {
        ...agent,
        index,
        cost,
        waits: path.filter((vertex, time) => vertex === path[time + 1]).length,
        // Only a faulty path misses its goal or beats the distance; it has no delay to speak of.
        delay: distance !== null && path[cost] === goal && cost >= distance ? cost - distance : null,
        color: AGENT_COLORS[index % AGENT_COLORS.length],
        label: name.match(/\d{1,4}$/)?.[0] ?? [...name].slice(0, 2).join(""),
      };
    });
    // As of the last moveTo: where each agent is, and its size, which falls to 0 as it vanishes.
    this.size = new Float64Array(this.agents.length);
    this.x = new Float64Array(this.agents.length);
    this.y = new Float64Array(this.agents.length);
  }

  /** Returns where an agent is at a whole time, or -1 if it is gone. */
  vertexAt({ path, cost }, time) {
    return path[time] ?? (this.vanishes ? -1 : path[cost]);
  }

  moveTo(time) {
    const step = Math.floor(time);
    const { x, y } = this.map;
    for (const { index, path, cost } of this.agents) {
      const from = path[Math.min(step, cost)];
      const to = path[Math.min(step + 1, cost)];
      this.size[index] = this.vanishes ? clamp(cost + 1 - time, 0, 1) : 1;
      this.x[index] = x[from] + (x[to] - x[from]) * (time - step);
      this.y[index] = y[from] + (y[to] - y[from]) * (time - step);
    }
  }

  /** Counts the steps that begin on each vertex: all for "traffic", or only the "waiting" ones. */
  heat(kind) {
    if (!this.#heats.has(kind)) {
      const counts = new Uint32Array(this.map.x.length);
      let max = 0;
      this.#forEachStep((time, vertex, waits) => {
        if (waits || kind === "traffic") max = Math.max(max, ++counts[vertex]);
      });
      this.#heats.set(kind, { kind, counts, max });
    }
    return this.#heats.get(kind);
  }

  /** Counts the agents that move, and those that wait before their last arrival, at each step. */
  activity() {
    const moving = new Uint32Array(this.makespan);
    const waiting = new Uint32Array(this.makespan);
    this.#forEachStep((time, vertex, waits) => (waits ? waiting : moving)[time]++);
    return { moving, waiting };
  }

  #forEachStep(visit) {
    for (const { path, cost } of this.agents) {
      for (let time = 0; time < cost; time++) visit(time, path[time], path[time] === path[time + 1]);
    }
  }
}
