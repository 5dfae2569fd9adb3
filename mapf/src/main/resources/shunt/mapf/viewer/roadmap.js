// A roadmap as a map; see GridMap. Its layout comes with the page. A road is the list of vertices
// along an edge or a lane; a lane's inner vertices are numbered after all junctions.

class RoadmapMap {
  #successors;
  #predecessors;
  /** The length of a typical road. Names and arrows appear once it has room for them. */
  #spacing;

  constructor({ width, height, x, y, names, junctionCount, twoWay, oneWay }) {
    Object.assign(this, { width, height, x, y, names, junctionCount, twoWay, oneWay });
    this.focus = { left: 0, top: 0, width, height };
    const steps = [...twoWay, ...oneWay].map((road) => road.length - 1).sort((a, b) => a - b);
    this.#spacing = steps[steps.length >> 1] ?? 1;
    this.agentRadius = this.#spacing > 1 ? 0.28 : 0.2;
    // Long lanes leave room around an agent, however short their steps are on the screen.
    this.leastAgentRadius = Math.min(1 + this.#spacing, 5);
  }

  name(vertex) {
    return this.names[vertex];
  }

  vertexAt(x, y) {
    return nearest(this.x, this.y, x, y, 1.5 * this.agentRadius);
  }

  successors(vertex) {
    return (this.#successors ??= this.#link(this.oneWay))[vertex];
  }

  predecessors(vertex) {
    return (this.#predecessors ??= this.#link(this.oneWay.map((road) => [...road].reverse())))[vertex];
  }

  #link(oneWay) {
    const neighbors = this.x.map(() => []);
    for (const road of [...oneWay, ...this.twoWay, ...this.twoWay.map((road) => [...road].reverse())]) {
      for (let i = 1; i < road.length; i++) neighbors[road[i - 1]].push(road[i]);
    }
    return neighbors;
  }

  draw(context, camera, theme, heat) {
    const { scale } = camera;
    const room = scale * this.#spacing;
    const points = this.x.map((x, vertex) => [camera.screenX(x), camera.screenY(this.y[vertex])]);
    context.strokeStyle = context.fillStyle = theme.edge;
    context.lineWidth = clamp(room / 40, 0.6, 2.5);
    for (const roads of [this.twoWay, this.oneWay]) {
      for (const road of roads) {
        const line = road.map((vertex) => points[vertex]);
        const [x, y] = line[0];
        if (!camera.sees(x, y, line.reduce((far, to) => Math.max(far, Math.hypot(to[0] - x, to[1] - y)), 0))) continue;
        context.beginPath();
        for (const point of line) context.lineTo(...point);
        context.stroke();
        const middle = line.length >> 1;
        if (roads === this.oneWay && room >= 15) {
          this.#drawArrowhead(context, line[middle - 1], line[middle], Math.min(room / 8, line.length > 2 ? 6 : 9));
        }
      }
    }
    Object.assign(context, { font: "12px system-ui, sans-serif", textAlign: "left", textBaseline: "top" });
    const agentRadius = Math.max(this.agentRadius * scale, this.leastAgentRadius);
    points.forEach(([x, y], vertex) => {
      if (!camera.sees(x, y, room)) return;
      const isJunction = vertex < this.junctionCount;
      if (isJunction ? room >= 15 : scale >= 8) {
        traceCircle(context, x, y, isJunction ? agentRadius / 2 : clamp(scale / 16, 1.5, 4));
        context.fillStyle = isJunction ? theme.floor : theme.edge;
        context.fill();
        if (isJunction) context.stroke();
      }
      if (heat?.counts[vertex] > 0) {
        traceCircle(context, x, y, Math.max(0.3 * scale, 2));
        context.fillStyle = cssColor(heatColor(heat.counts[vertex] / heat.max));
        context.fill();
      }
      if (isJunction && room >= 45) {
        context.fillStyle = theme.muted;
        context.fillText(shorten(this.names[vertex], Math.floor(room / 9)), x + agentRadius, y + agentRadius);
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
