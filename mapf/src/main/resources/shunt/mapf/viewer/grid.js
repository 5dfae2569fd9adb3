// A grid as a map. A map has a width and a height, the centres x[v] and y[v] of its vertices in
// units of one edge, a focus (the part worth showing), and the members below; so has RoadmapMap.

/** Browsers refuse very long canvases, so a picture of the grid is cut into tiles. */
const TILE_SIDE = 4096;

/** In cells, from the centre of the outermost free one. */
const FOCUS_MARGIN = 2.5;

class GridMap {
  #vertexOfCell;
  #frame;
  #heatPicture = { heat: null };
  #wallPicture = { theme: null };

  /**
   * `runs` holds the lengths of runs of free and blocked cells in turn, row by row. A robot's map
   * has a `frame`, which lays it out in metres with row 0 at the bottom, and may have a `picture`.
   */
  constructor({ width, height, vertexCount, runs, frame, picture }) {
    Object.assign(this, { width, height, x: new Float64Array(vertexCount), y: new Float64Array(vertexCount) });
    this.#frame = frame;
    this.picture = picture && new Picture(picture);
    this.#vertexOfCell = new Int32Array(width * height).fill(-1);
    for (let run = 0, cell = 0, vertex = 0; run < runs.length; run += 2) {
      for (const end = cell + runs[run]; cell < end; cell++, vertex++) {
        const [column, row] = [cell % width, this.#flip(Math.floor(cell / width))];
        this.#vertexOfCell[row * width + column] = vertex;
        this.x[vertex] = column + 0.5;
        this.y[vertex] = row + 0.5;
      }
      cell += runs[run + 1] ?? 0;
    }
    // Most of a robot's map may be unknown space.
    this.focus = frame && vertexCount > 0 ? this.#freePart() : { left: 0, top: 0, width, height };
  }

  /** An agent's radius in edges, and the least in pixels. */
  agentRadius = 0.38;
  leastAgentRadius = 2;

  /** Turns a row of the grid into one of the screen, and back. */
  #flip(row) {
    return this.#frame ? this.height - 1 - row : row;
  }

  #freePart() {
    const least = (values) => Math.max(values.reduce((a, b) => Math.min(a, b)) - FOCUS_MARGIN, 0);
    const most = (values, limit) => Math.min(values.reduce((a, b) => Math.max(a, b)) + FOCUS_MARGIN, limit);
    const [left, top] = [least(this.x), least(this.y)];
    return { left, top, width: most(this.x, this.width) - left, height: most(this.y, this.height) - top };
  }

  name(vertex) {
    return `(${Math.floor(this.x[vertex])},${this.#flip(Math.floor(this.y[vertex]))})`;
  }

  /** Returns a cell's centre in metres, or null unless this is a robot's map. */
  metres(vertex) {
    if (!this.#frame) return null;
    const { x, y, yaw, cellSize } = this.#frame;
    const [along, across] = [this.x[vertex] * cellSize, (this.height - this.y[vertex]) * cellSize];
    const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
    const point = [x + cos * along - sin * across, y + sin * along + cos * across];
    return point.map((value) => `${Number(value.toFixed(3))} m`).join(", ");
  }

  successors(vertex) {
    const [x, y] = [this.x[vertex], this.y[vertex]];
    const around = [this.vertexAt(x + 1, y), this.vertexAt(x - 1, y), this.vertexAt(x, y + 1), this.vertexAt(x, y - 1)];
    return around.filter((neighbor) => neighbor >= 0);
  }

  predecessors(vertex) {
    return this.successors(vertex);
  }

  /** Returns the vertex at a point of the map, or -1. */
  vertexAt(x, y) {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return -1;
    return this.#vertexOfCell[Math.floor(y) * this.width + Math.floor(x)];
  }

  draw(context, camera, theme, heat) {
    const { scale } = camera;
    context.fillStyle = theme.floor;
    context.fillRect(camera.screenX(0), camera.screenY(0), this.width * scale, this.height * scale);
    this.picture?.draw(context, camera, theme, this.height);
    if (scale >= 8) this.#drawLattice(context, camera, theme);
    if (heat) {
      if (this.#heatPicture.heat !== heat) {
        const colorOf = (vertex) => heat.counts[vertex] > 0 && heatColor(heat.counts[vertex] / heat.max);
        this.#heatPicture = { heat, tiles: this.#paint(colorOf) };
      }
      this.#drawTiles(context, camera, this.#heatPicture.tiles);
    }
    if (this.#wallPicture.theme !== theme) {
      const wall = [...channels(this.picture ? theme.obstacle : theme.wall), 255];
      this.#wallPicture = { theme, tiles: this.#paint((vertex) => vertex < 0 && wall) };
    }
    // From afar the walls fade, or the agents would be lost among them. Over a picture they only tint it.
    context.globalAlpha = this.picture ? 0.17 : clamp(scale / 10, 0.35, 1);
    this.#drawTiles(context, camera, this.#wallPicture.tiles);
  }

  /** Returns tiles of one pixel a cell, transparent where `colorOf(vertex)` is false. */
  #paint(colorOf) {
    const tiles = [];
    for (let top = 0; top < this.height; top += TILE_SIDE) {
      for (let left = 0; left < this.width; left += TILE_SIDE) {
        const width = Math.min(TILE_SIDE, this.width - left);
        const height = Math.min(TILE_SIDE, this.height - top);
        const pixels = new ImageData(width, height);
        for (let y = 0; y < height; y++) {
          for (let x = 0; x < width; x++) {
            const color = colorOf(this.vertexAt(left + x, top + y));
            if (color) pixels.data.set(color, 4 * (y * width + x));
          }
        }
        tiles.push({ left, top, image: canvasOf(pixels) });
      }
    }
    return tiles;
  }

  #drawTiles(context, camera, tiles) {
    const { scale } = camera;
    context.imageSmoothingEnabled = scale < 2;
    for (const { left, top, image } of tiles) {
      context.drawImage(image, camera.screenX(left), camera.screenY(top), image.width * scale, image.height * scale);
    }
  }

  #drawLattice(context, camera, theme) {
    const left = Math.max(0, Math.floor(camera.mapX(0)));
    const top = Math.max(0, Math.floor(camera.mapY(0)));
    const right = Math.min(this.width, Math.ceil(camera.mapX(camera.width)));
    const bottom = Math.min(this.height, Math.ceil(camera.mapY(camera.height)));
    context.fillStyle = theme.lattice;
    for (let x = left; x <= right; x++) {
      context.fillRect(Math.round(camera.screenX(x)), camera.screenY(top), 1, (bottom - top) * camera.scale);
    }
    for (let y = top; y <= bottom; y++) {
      context.fillRect(camera.screenX(left), Math.round(camera.screenY(y)), (right - left) * camera.scale, 1);
    }
  }
}
