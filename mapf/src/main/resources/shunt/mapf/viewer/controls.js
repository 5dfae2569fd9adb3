// Buttons and keys. A key works its control where there is one, so the two cannot disagree.

const ZOOM_STEP = 1.5;
const PAN_PIXELS = 80;

function attachControls(viewer) {
  const { playback, camera } = viewer;
  const clicks = {
    "to-start": () => playback.jumpTo(0),
    "step-back": () => playback.step(-1),
    play: () => playback.toggle(),
    "step-forward": () => playback.step(1),
    "to-end": () => playback.jumpTo(playback.duration),
    "zoom-in": () => camera.zoom(ZOOM_STEP),
    "zoom-out": () => camera.zoom(1 / ZOOM_STEP),
    fit: () => camera.fit(),
    deselect: () => viewer.select(null),
    "show-help": () => byId("help").showModal(),
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).onclick = action;

  const speed = byId("speed");
  speed.append(...SPEEDS.map((steps) => new Option(`${steps} / s`, steps)));
  speed.value = playback.speed;
  speed.onchange = () => (playback.speed = Number(speed.value));
  byId("heat").onchange = ({ target }) => viewer.showHeat(target.value);
  byId("goals").onchange = ({ target }) => viewer.show({ showsGoals: target.checked });
  byId("routes").onchange = ({ target }) => viewer.show({ showsRoutes: target.checked });
  byId("legend-ramp").style.background = `linear-gradient(to right, ${HEAT_STOPS.map(cssColor)})`;

  // A control gives up the focus after a mouse has used it, or it would swallow the next Space.
  addEventListener("click", ({ target, detail }) => detail > 0 && target.closest("button, [type=checkbox]")?.blur());
}

function attachKeys(viewer) {
  const { playback, camera } = viewer;
  const press = (id) => () => byId(id).click();
  const choose = (id, next) => () => {
    const menu = byId(id);
    menu.selectedIndex = clamp(next(menu.selectedIndex, menu.length), 0, menu.length - 1);
    menu.dispatchEvent(new Event("change"));
  };
  const keys = new Map(Object.entries({
    " ": press("play"),
    arrowleft: (shift) => playback.step(shift ? -10 : -1),
    arrowright: (shift) => playback.step(shift ? 10 : 1),
    home: press("to-start"),
    end: press("to-end"),
    arrowup: choose("speed", (index) => index + 1),
    arrowdown: choose("speed", (index) => index - 1),
    "+": press("zoom-in"),
    "=": press("zoom-in"),
    "-": press("zoom-out"),
    0: press("fit"),
    w: () => camera.pan(0, PAN_PIXELS),
    a: () => camera.pan(PAN_PIXELS, 0),
    s: () => camera.pan(0, -PAN_PIXELS),
    d: () => camera.pan(-PAN_PIXELS, 0),
    "[": () => viewer.selectNext(-1),
    "]": () => viewer.selectNext(1),
    escape: press("deselect"),
    "/": () => byId("search").select(),
    f: (shift) => viewer.showNextFault(shift ? -1 : 1),
    h: choose("heat", (index, count) => (index + 1) % count),
    g: press("goals"),
    r: press("routes"),
    "?": press("show-help"),
  }));

  addEventListener("keydown", (event) => {
    const action = keys.get(event.key.toLowerCase());
    if (!action || belongsToBrowser(event)) return;
    event.preventDefault();
    action(event.shiftKey);
  });
}

/** Shortcuts, typing, and the keys by which a focused control is worked keep their meaning. */
function belongsToBrowser({ key, target, ctrlKey, metaKey, altKey }) {
  // Many layouts need AltGr (Ctrl with Alt) or Option for brackets.
  const isBracket = altKey && (key === "[" || key === "]");
  if (((ctrlKey || metaKey || altKey) && !isBracket) || byId("help").open || target.id === "search") return true;
  if (key === " ") return target.matches("button, [type=checkbox]");
  return target.matches("select") && (key === "ArrowUp" || key === "ArrowDown");
}
