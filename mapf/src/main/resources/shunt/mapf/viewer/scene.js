// Draws the stage on two canvases: a backdrop that changes only with the view, and the traffic.

const ROUTE_STEPS = 5;

/** So few are hard to find on a large map, and can be drawn larger than life. */
const FEW_AGENTS = 30;

class Scene {
  /** What to show. Call drawBackdrop after a change. */
  theme = readTheme();
  heat = null;
  selected = null;
  reason = null;
  showsGoals = true;
  showsRoutes = true;

  constructor(plan, camera) {
    Object.assign(this, { plan, camera, map: plan.map });
  }

  /** In pixels. Agents stay visible however far the camera is. */
  get radius() {
    const least = Math.max(this.map.leastAgentRadius, this.plan.agents.length <= FEW_AGENTS ? 4 : 0);
    return Math.max(this.map.agentRadius * this.camera.scale, least);
  }

  get #selectedRadius() {
    return Math.max(this.radius, 5);
  }

  /** Returns the agent at a point of the screen, or null. */
  agentAt(x, y) {
    const { plan, camera } = this;
    const reach = Math.max(1.2 * this.radius, 8) / camera.scale;
    const isPresent = (index) => plan.size[index] > 0;
    return plan.agents[nearest(plan.x, plan.y, camera.mapX(x), camera.mapY(y), reach, isPresent)] ?? null;
  }

  drawBackdrop() {
    const context = blankContext(byId("backdrop"));
    this.map.draw(context, this.camera, this.theme, this.heat);
    if (this.showsGoals) {
      for (const agent of this.plan.agents) {
        context.globalAlpha = this.selected || this.radius < 3 ? 0.4 : 0.8;
        this.#drawGoal(context, agent, this.radius);
      }
    }
    context.globalAlpha = 1;
    for (const fault of this.plan.faults) this.#drawFaultSite(context, fault);
  }

  drawTraffic(time) {
    const context = blankContext(byId("traffic"));
    const { plan, selected, radius } = this;
    const font = `600 ${Math.round(Math.min(radius, 24))}px system-ui, sans-serif`;
    Object.assign(context, { font, textAlign: "center", textBaseline: "middle", lineCap: "round", lineJoin: "round" });
    if (this.showsRoutes && radius >= 4) {
      context.globalAlpha = selected ? 0.15 : 0.35;
      for (const agent of plan.agents) this.#drawRoute(context, agent, time);
    }
    context.globalAlpha = 1;
    if (this.reason) this.#drawMissedRoute(context, this.reason.route);
    if (selected) this.#drawPath(context, selected, time);
    context.globalAlpha = selected ? 0.8 : 1;
    for (const agent of plan.agents) this.#drawAgent(context, agent, radius);
    context.globalAlpha = 1;
    const marked = new Map();
    for (const encounter of this.reason?.encounters ?? []) {
      const earlier = marked.get(encounter.vertex) ?? 0;
      marked.set(encounter.vertex, earlier + 1);
      this.#drawEncounter(context, encounter, earlier);
    }
    if (selected) this.#drawSelected(context, selected);
    for (const fault of plan.faults) {
      if (Math.abs(fault.time - time) < 0.5) this.#drawFaultAlarm(context, fault);
    }
  }

  #vertexPoint(vertex) {
    return [this.camera.screenX(this.map.x[vertex]), this.camera.screenY(this.map.y[vertex])];
  }

  #agentPoint({ index }) {
    return [this.camera.screenX(this.plan.x[index]), this.camera.screenY(this.plan.y[index])];
  }

  #drawGoal(context, agent, radius) {
    const [x, y] = this.#vertexPoint(agent.goal);
    if (!this.camera.sees(x, y, 2 * radius)) return;
    context.strokeStyle = agent.color;
    context.lineWidth = clamp(radius / 7, 1, 3);
    context.strokeRect(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  #drawAgent(context, agent, fullRadius) {
    const [x, y] = this.#agentPoint(agent);
    const radius = fullRadius * this.plan.size[agent.index];
    if (radius === 0 || !this.camera.sees(x, y, radius)) return;
    traceCircle(context, x, y, radius);
    context.fillStyle = agent.color;
    context.fill();
    if (radius >= Math.max(8, fullRadius / 2)) {
      context.fillStyle = "#fff";
      context.fillText(agent.label, x, y + 0.5, 1.7 * radius);
    }
  }

  #drawRoute(context, agent, time) {
    if (time >= agent.cost || !this.camera.sees(...this.#agentPoint(agent), ROUTE_STEPS * this.camera.scale)) return;
    const next = Math.floor(time) + 1;
    this.#strokeFromAgent(context, agent, agent.path.slice(next, next + ROUTE_STEPS), this.radius / 3);
  }

  #strokeFromAgent(context, agent, vertices, width) {
    context.beginPath();
    context.moveTo(...this.#agentPoint(agent));
    for (const vertex of vertices) context.lineTo(...this.#vertexPoint(vertex));
    context.strokeStyle = agent.color;
    context.lineWidth = width;
    context.stroke();
  }

  /** The way behind is dotted, the way ahead solid, and a ring marks each place of waiting. */
  #drawPath(context, agent, time) {
    const { path } = agent;
    const radius = this.#selectedRadius;
    const width = radius / 2.5;
    const next = Math.floor(time) + 1;
    context.setLineDash([0, 2 * width]);
    this.#strokeFromAgent(context, agent, path.slice(0, next).reverse(), width);
    context.setLineDash([]);
    this.#strokeFromAgent(context, agent, path.slice(next), width);
    context.fillStyle = this.theme.floor;
    context.lineWidth = width / 2;
    for (const vertex of new Set(path.filter((here, step) => here === path[step + 1]))) {
      traceCircle(context, ...this.#vertexPoint(vertex), radius / 2);
      context.fill();
      context.stroke();
    }
    this.#drawGoal(context, agent, radius);
  }

  #drawMissedRoute(context, route) {
    const width = Math.max(this.radius / 8, 1.5);
    context.beginPath();
    for (const vertex of route) context.lineTo(...this.#vertexPoint(vertex));
    context.strokeStyle = this.theme.text;
    context.lineWidth = width;
    context.setLineDash([3 * width, 4 * width]);
    context.stroke();
    context.setLineDash([]);
  }

  /** The other agent gets a ring, and the place a diamond around the `earlier` ones, in its colour. */
  #drawEncounter(context, { agent, vertex }, earlier) {
    const radius = this.#selectedRadius;
    const width = clamp(radius / 5, 2.5, 5);
    this.#drawAgent(context, agent, radius);
    context.beginPath();
    if (this.plan.size[agent.index] > 0) context.arc(...this.#agentPoint(agent), radius + width, 0, 2 * Math.PI);
    if (vertex !== undefined) {
      const [x, y] = this.#vertexPoint(vertex);
      const arm = Math.max(1.3 * radius, 9) + 1.5 * width * earlier;
      context.moveTo(x, y - arm);
      for (const [right, down] of [[1, 0], [0, 1], [-1, 0], [0, -1]]) context.lineTo(x + right * arm, y + down * arm);
    }
    context.strokeStyle = agent.color;
    context.lineWidth = width;
    context.stroke();
  }

  #drawSelected(context, agent) {
    if (this.plan.size[agent.index] === 0) return;
    const radius = this.#selectedRadius;
    this.#drawAgent(context, agent, radius);
    traceCircle(context, ...this.#agentPoint(agent), radius + 2);
    context.strokeStyle = this.theme.text;
    context.lineWidth = 2;
    context.stroke();
  }

  #drawFaultSite(context, fault) {
    const arm = Math.max(0.7 * this.radius, 3);
    context.beginPath();
    for (const vertex of fault.vertices) {
      const [x, y] = this.#vertexPoint(vertex);
      for (const slope of [-1, 1]) {
        context.moveTo(x - arm, y - slope * arm);
        context.lineTo(x + arm, y + slope * arm);
      }
    }
    context.strokeStyle = this.theme.fault;
    context.lineWidth = arm / 2.5;
    context.stroke();
  }

  #drawFaultAlarm(context, fault) {
    context.strokeStyle = this.theme.fault;
    context.lineWidth = clamp(this.radius / 4, 2, 5);
    for (const index of fault.agents) {
      traceCircle(context, ...this.#agentPoint({ index }), Math.max(1.35 * this.radius, 9));
      context.stroke();
    }
  }
}
