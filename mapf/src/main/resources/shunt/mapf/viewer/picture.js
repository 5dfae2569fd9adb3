// The picture of a robot's map, drawn under its cells.

class Picture {
  #greys = null;
  #painted = { theme: null };

  /** `greys` is deflated and in base 64: a byte a pixel, 0 occupied and 255 free, from the top. */
  constructor({ width, height, cellsPerPixel, greys }) {
    Object.assign(this, { width, height, cellsPerPixel });
    const packed = new Blob([Uint8Array.from(atob(greys), (character) => character.charCodeAt(0))]);
    const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")));
    /** Until this resolves, nothing is drawn. */
    this.loaded = unpacked.arrayBuffer().then((bytes) => (this.#greys = new Uint8Array(bytes)));
  }

  /** Draws with the lower left corner at (0, bottom) of the map. */
  draw(context, camera, theme, bottom) {
    if (!this.#greys) return;
    if (this.#painted.theme !== theme) this.#painted = { theme, image: this.#paint(theme) };
    const pixel = this.cellsPerPixel * camera.scale;
    const box = [camera.screenX(0), camera.screenY(bottom) - this.height * pixel, this.width * pixel, this.height * pixel];
    context.fillStyle = theme.floor;
    context.fillRect(...box);
    context.imageSmoothingEnabled = pixel < 2;
    context.drawImage(this.#painted.image, ...box);
  }

  #paint(theme) {
    const { width, height } = this;
    const [red, green, blue] = channels(theme.obstacle);
    const pixels = new ImageData(width, height);
    const { data } = pixels;
    const greys = this.#greys;
    for (let i = 0; i < greys.length; i++) {
      data[4 * i] = red;
      data[4 * i + 1] = green;
      data[4 * i + 2] = blue;
      data[4 * i + 3] = 255 - greys[i];
    }
    return canvasOf(pixels);
  }
}
