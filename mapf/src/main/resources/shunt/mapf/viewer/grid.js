// A grid as a map. A map has a width and a height, the centres x[v] and y[v] of its vertices in
// units of one edge, and the methods below; RoadmapMap has the same.

/** Browsers refuse very long canvases, so a picture of the grid is cut into tiles. */
const TILE_SIDE = 4096;

class GridMap {
  #vertexOfCell;
  #heatPicture = { heat: null };
  #wallPicture = { theme: null };

  /** `runs` holds the lengths of runs of free and blocked cells in turn, row by row. */
  constructor({ width, height, vertexCount, runs }) {
    Object.assign(this, { width, height, x: new Float64Array(vertexCount), y: new Float64Array(vertexCount) });
    this.#vertexOfCell = new Int32Array(width * height).fill(-1);
    for (let run = 0, cell = 0, vertex = 0; run < runs.length; run += 2) {
      for (const end = cell + runs[run]; cell < end; cell++, vertex++) {
        this.#vertexOfCell[cell] = vertex;
        this.x[vertex] = (cell % width) + 0.5;
        this.y[vertex] = Math.floor(cell / width) + 0.5;
      }
      cell += runs[run + 1] ?? 0;
    }
  }

  /** An agent's radius, in edges. */
  agentRadius = 0.38;

  name(vertex) {
    return `(${Math.floor(this.x[vertex])},${Math.floor(this.y[vertex])})`;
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
    if (scale >= 8) this.#drawLattice(context, camera, theme);
    if (heat) {
      if (this.#heatPicture.heat !== heat) {
        const colorOf = (vertex) => heat.counts[vertex] > 0 && heatColor(heat.counts[vertex] / heat.max);
        this.#heatPicture = { heat, tiles: this.#paint(colorOf) };
      }
      this.#drawTiles(context, camera, this.#heatPicture.tiles);
    }
    if (this.#wallPicture.theme !== theme) {
      const wall = [...theme.wall.match(/\w\w/g).map((hex) => parseInt(hex, 16)), 255];
      this.#wallPicture = { theme, tiles: this.#paint((vertex) => vertex < 0 && wall) };
    }
    // From afar the walls fade, or the agents would be lost among them.
    context.globalAlpha = clamp(scale / 10, 0.35, 1);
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
        const image = Object.assign(element("canvas"), { width, height });
        image.getContext("2d").putImageData(pixels, 0, 0);
        tiles.push({ left, top, image });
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
