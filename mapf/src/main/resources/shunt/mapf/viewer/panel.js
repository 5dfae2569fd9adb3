// The text around the stage: costs, faults, the selected agent and the list of agents.

const MAX_LISTED_AGENTS = 200;

function showSummary(data) {
  const valid = data.faults.length === 0;
  document.title = byId("title").textContent = data.title;
  const [cost, optimal] = data.boundsMakespan ? [data.makespan, "optimal makespan"] : [data.sumOfCosts, "optimal"];
  byId("verdict").textContent = !valid ? "invalid" : cost === data.lowerBound ? optimal : "valid";
  byId("verdict").classList.toggle("invalid", !valid);
  fillDefinitions(byId("figures"), [
    ["agents", data.agents.length],
    ["sum of costs", data.sumOfCosts],
    ["makespan", data.makespan],
    [data.boundsMakespan ? "makespan bound" : "lower bound", data.lowerBound],
    ["bound stated in file", data.statedBound ?? null],
    ["conflict rule", data.rule],
    ["at goal", data.vanishes ? "vanish" : null],
  ]);
}

function describePlace(map, vertex) {
  const metres = map.metres?.(vertex);
  return map.name(vertex) + (metres ? ` at ${metres}` : "");
}

function swatchOf(agent) {
  const swatch = element("i", "", "swatch");
  swatch.style.background = agent.color;
  return swatch;
}

function addRow(list, onClick, ...content) {
  const button = list.appendChild(element("li")).appendChild(element("button"));
  button.append(...content);
  button.onclick = onClick;
  return button;
}

class Panel {
  #agentRows = new Map();
  #faultRows;

  constructor(plan, hasMoreFaults, viewer) {
    Object.assign(this, { plan, viewer });
    /** The agents as listed: the most delayed first. */
    this.ranking = [...plan.agents].sort((a, b) => (b.delay ?? -1) - (a.delay ?? -1));
    const count = plan.faults.length;
    byId("faults").hidden = count === 0;
    byId("faults-heading").textContent = `${hasMoreFaults ? "First " : ""}${count} fault${count === 1 ? "" : "s"}`;
    this.#faultRows = plan.faults.map((fault, i) => addRow(byId("fault-list"), () => viewer.showFault(i), fault.text));
    byId("search").oninput = () => this.#listAgents();
    byId("search").onkeydown = (event) => {
      if (event.key === "Enter") byId("agent-list").querySelector("button")?.click();
      if (event.key === "Enter" || event.key === "Escape") event.target.blur();
    };
    this.#listAgents();
  }

  showFault(index) {
    this.#markCurrent(this.#faultRows, this.#faultRows[index]);
  }

  showAgent(agent) {
    byId("selection").hidden = !agent;
    if (agent) {
      const { map } = this.plan;
      byId("selection-swatch").style.background = agent.color;
      byId("selection-name").textContent = byId("selection-name").title = agent.name;
      fillDefinitions(byId("selection-facts"), [
        ["start", describePlace(map, agent.start)],
        ["goal", describePlace(map, agent.goal)],
        ["cost", agent.cost],
        ["shortest path", agent.distance ?? "none"],
        ["delay", agent.delay],
        ["waits", agent.waits],
      ]);
    }
    this.#markCurrent(this.#agentRows.values(), this.#agentRows.get(agent));
  }

  showReason(reason) {
    const list = byId("encounter-list");
    list.replaceChildren();
    byId("reason").hidden = !reason;
    byId("reason-text").textContent = reason?.text;
    for (const { agent, vertex, time, isAside } of reason?.encounters.slice(0, MAX_LISTED_AGENTS) ?? []) {
      const isPlaced = vertex !== undefined;
      const where = isPlaced ? `${isAside ? "another way: " : ""}${this.plan.map.name(vertex)}, t = ${time}` : "indirectly";
      const show = () => (isPlaced ? this.viewer.showMoment(time, vertex) : this.viewer.select(agent));
      addRow(list, show, swatchOf(agent), element("bdi", agent.name), element("small", where));
    }
  }

  #markCurrent(rows, current) {
    for (const row of rows) row.setAttribute("aria-current", row === current);
    current?.scrollIntoView({ block: "nearest" });
  }

  #listAgents() {
    const wanted = byId("search").value.trim().toLowerCase();
    const isExact = (agent) => agent.name.toLowerCase() === wanted;
    const matches = this.ranking
      .filter((agent) => agent.name.toLowerCase().includes(wanted))
      .sort((a, b) => isExact(b) - isExact(a));
    byId("agent-list").replaceChildren();
    this.#agentRows.clear();
    for (const agent of matches.slice(0, MAX_LISTED_AGENTS)) {
      const delay = element("small", agent.delay > 0 ? `+${agent.delay}` : (agent.delay ?? "\u2013"));
      const row = addRow(byId("agent-list"), () => this.viewer.select(agent), swatchOf(agent), element("bdi", agent.name), delay);
      this.#agentRows.set(agent, row);
    }
    const unlisted = matches.length - MAX_LISTED_AGENTS;
    byId("unlisted").textContent = unlisted > 0 ? `and ${unlisted} more` : matches.length ? "" : "No agent matches.";
  }
}
