// Colours. No agent is red, which marks faults, and each is dark enough for a white label.

const AGENT_COLORS = [
  "#2f6fde", "#e07514", "#1a9850", "#9153d6", "#0e94a8", "#d6469b",
  "#7d8f14", "#5a55c9", "#b5850b", "#16917a", "#a3603a", "#3c8dcc",
];

const HEAT_STOPS = [[255, 224, 130, 70], [253, 165, 60, 170], [226, 80, 50, 215], [140, 20, 80, 240]];

/** Returns [red, green, blue, alpha], each up to 255, for a share of the hottest place's heat. */
function heatColor(share) {
  const position = share * (HEAT_STOPS.length - 1);
  const stop = Math.min(Math.floor(position), HEAT_STOPS.length - 2);
  return HEAT_STOPS[stop].map((low, i) => low + (HEAT_STOPS[stop + 1][i] - low) * (position - stop));
}

/** Returns [red, green, blue] of a colour such as "#3d4757". */
const channels = (color) => color.match(/\w\w/g).map((hex) => parseInt(hex, 16));

const cssColor = ([red, green, blue, alpha]) => `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;

/** Returns the style sheet's colours, which follow the system's light or dark scheme. */
function readTheme() {
  const style = getComputedStyle(document.documentElement);
  const names = ["text", "muted", "accent", "waiting", "fault", "floor", "wall", "obstacle", "lattice", "edge"];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
}
