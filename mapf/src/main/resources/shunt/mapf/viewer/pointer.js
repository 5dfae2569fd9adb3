// Mouse and touch on the stage: hover, click, drag, wheel and pinch.

/** A press that travels no more pixels than this is a click. */
const CLICK_SLACK = 4;
const MAX_NAMED_OWNERS = 4;

function attachPointer(viewer) {
  const { camera, scene } = viewer;
  const canvas = byId("traffic");
  const pressed = new Map();
  let travel = 0;

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, [event.offsetX, event.offsetY]);
    travel = pressed.size > 1 ? Infinity : 0;
  };

  canvas.onpointermove = ({ pointerId, offsetX: x, offsetY: y }) => {
    if (!pressed.has(pointerId)) return showTooltip(scene, x, y);
    byId("tooltip").hidden = true;
    const [lastX, lastY] = pressed.get(pointerId);
    pressed.set(pointerId, [x, y]);
    travel += Math.hypot(x - lastX, y - lastY);
    camera.pan((x - lastX) / pressed.size, (y - lastY) / pressed.size);
    const other = [...pressed].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      const spread = (fromX, fromY) => Math.hypot(fromX - other[0], fromY - other[1]) + 1;
      camera.zoom(spread(x, y) / spread(lastX, lastY), (x + other[0]) / 2, (y + other[1]) / 2);
    }
  };

  canvas.onpointerup = (event) => {
    if (pressed.delete(event.pointerId) && travel <= CLICK_SLACK) {
      viewer.select(scene.agentAt(event.offsetX, event.offsetY));
    }
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onpointerleave = () => (byId("tooltip").hidden = true);

  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    // A touchpad's pinch arrives as small turns of the wheel with Ctrl held.
    camera.zoom(Math.exp(clamp(-pixels / (event.ctrlKey ? 100 : 400), -1, 1)), event.offsetX, event.offsetY);
  };
}

function showTooltip(scene, x, y) {
  const { camera, map, heat } = scene;
  const agent = scene.agentAt(x, y);
  const vertex = map.vertexAt(camera.mapX(x), camera.mapY(y));
  const lines = [];
  if (agent) lines.push(`agent ${agent.name}`);
  if (vertex >= 0) {
    lines.push(describePlace(map, vertex));
    const owners = scene.plan.agents.filter(({ goal }) => goal === vertex).map(({ name }) => name);
    const more = owners.length > MAX_NAMED_OWNERS ? ` and ${owners.length - MAX_NAMED_OWNERS} more` : "";
    if (owners.length > 0) lines.push(`goal of ${owners.slice(0, MAX_NAMED_OWNERS).join(", ")}${more}`);
    if (heat) lines.push(`${heat.kind}: ${heat.counts[vertex]}`);
  }
  byId("traffic").classList.toggle("over-agent", agent !== null);
  const tooltip = Object.assign(byId("tooltip"), { textContent: lines.join("\n"), hidden: lines.length === 0 });
  tooltip.style.left = `${Math.min(x + 14, camera.width - tooltip.offsetWidth)}px`;
  tooltip.style.top = `${Math.min(y + 16, camera.height - tooltip.offsetHeight)}px`;
}
