// A roadmap as a map; see GridMap. Its layout comes with the page.

const NODE_RADIUS = 0.1;

class RoadmapMap {
  /** `edges` (two-way) and `arcs` (one-way) are flat lists of pairs of vertices. */
  constructor({ width, height, x, y, names, edges, arcs }) {
    Object.assign(this, { width, height, x, y, names, edges, arcs });
  }

  agentRadius = 0.2;

  name(vertex) {
    return this.names[vertex];
  }

  vertexAt(x, y) {
    return nearest(this.x, this.y, x, y, 1.5 * this.agentRadius);
  }

  draw(context, camera, theme, heat) {
    const { scale } = camera;
    const points = this.x.map((x, vertex) => [camera.screenX(x), camera.screenY(this.y[vertex])]);
    context.strokeStyle = context.fillStyle = theme.edge;
    context.lineWidth = clamp(scale / 40, 0.6, 2.5);
    for (const pairs of [this.edges, this.arcs]) {
      for (let i = 0; i < pairs.length; i += 2) {
        const [from, to] = [points[pairs[i]], points[pairs[i + 1]]];
        if (!camera.sees(...from, Math.hypot(to[0] - from[0], to[1] - from[1]))) continue;
        context.beginPath();
        context.moveTo(...from);
        context.lineTo(...to);
        context.stroke();
        if (pairs === this.arcs && scale >= 15) this.#drawArrowhead(context, from, to, Math.min(scale / 8, 9));
      }
    }
    Object.assign(context, { font: "12px system-ui, sans-serif", textAlign: "left", textBaseline: "top" });
    points.forEach(([x, y], vertex) => {
      if (!camera.sees(x, y, scale)) return;
      if (scale >= 15) {
        traceCircle(context, x, y, NODE_RADIUS * scale);
        context.fillStyle = theme.floor;
        context.fill();
        context.stroke();
      }
      if (heat?.counts[vertex] > 0) {
        traceCircle(context, x, y, 1.5 * this.agentRadius * scale);
        context.fillStyle = cssColor(heatColor(heat.counts[vertex] / heat.max));
        context.fill();
      }
      if (scale >= 45) {
        const offset = this.agentRadius * scale;
        context.fillStyle = theme.muted;
        context.fillText(shorten(this.names[vertex], Math.floor(scale / 9)), x + offset, y + offset);
      }
    });
  }

  #drawArrowhead(context, [fromX, fromY], [toX, toY], size) {
    context.save();
    context.translate((fromX + toX) / 2, (fromY + toY) / 2);
    context.rotate(Math.atan2(toY - fromY, toX - fromX));
    context.beginPath();
    context.moveTo(size, 0);
    context.lineTo(-size, -0.7 * size);
    context.lineTo(-size, 0.7 * size);
    context.fill();
    context.restore();
  }
}

function shorten(text, length) {
  const characters = [...text];
  return characters.length <= length ? text : characters.slice(0, length - 1).join("") + "\u2026";
}
