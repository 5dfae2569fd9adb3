// Why an agent is late. A core lists agents with a delay each, and says that in every plan one of
// them has more. The page comes with the one that says most about each late agent, if any does.

/**
 * Returns null unless the agent is late in a valid plan. Otherwise: a sentence; a shortest route that
 * it does not take; and encounters with those in its way, of which some may have no vertex and time.
 */
function explainDelay(plan, late) {
  if (!(late?.delay > 0) || plan.faults.length > 0) return null;
  const { core } = late;
  const others = core?.others.map((index) => plan.agents[index]) ?? plan.agents.filter((agent) => agent !== late);
  const search = new Encounters(plan, late);
  const { route, encounters } = search.onShortestRoute(others);
  const unmet = core ? others.filter((other) => !encounters.some(({ agent }) => agent === other)) : [];
  encounters.push(...unmet.map((agent) => ({ ...search.onAnyRoute(agent, core.delay), agent, isAside: true })));
  return { text: describeDelay(late, encounters.length), route, encounters };
}

function describeDelay({ core, delay }, otherCount) {
  if (!core) {
    return otherCount === 0
      ? "It would meet nobody on its shortest path, dashed."
      : "On its shortest path, dashed, it would meet:";
  }
  const forced = `${core.delay + 1} step${core.delay === 0 ? "" : "s"}`;
  if (otherCount === 0) return `In every plan it is at least ${forced} late.`;
  const them = otherCount === 1 ? "this agent" : "one of these agents";
  if (core.isShared) return `In every plan it is at least ${forced} late, or ${them} gives way instead. Here both happen.`;
  const goal = core.delay + 1 === delay ? "to arrive any sooner" : `to be less than ${forced} late`;
  return `It must give way: for it ${goal}, ${them} would have to be later than it is.`;
}
