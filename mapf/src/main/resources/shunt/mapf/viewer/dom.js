// Small DOM helpers. All text enters the page through textContent, so names stay text.

const byId = (id) => document.getElementById(id);

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Fills a <dl> from [term, value] pairs, leaving out those whose value is null. */
function fillDefinitions(list, pairs) {
  list.replaceChildren();
  for (const [term, value] of pairs.filter((pair) => pair[1] !== null)) {
    list.appendChild(element("div")).append(element("dt", term), element("dd", value));
  }
}

/** Returns a canvas's context, cleared, at the screen's resolution and measured in CSS pixels. */
function blankContext(canvas) {
  const { clientWidth, clientHeight } = canvas;
  const width = Math.round(clientWidth * devicePixelRatio);
  const height = Math.round(clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, clientWidth, clientHeight);
  context.globalAlpha = 1;
  return context;
}

function canvasOf(pixels) {
  const canvas = Object.assign(element("canvas"), { width: pixels.width, height: pixels.height });
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas;
}

function traceCircle(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
