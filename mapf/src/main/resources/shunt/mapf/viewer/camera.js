// Zoom and pan: which point of the map is in the middle of the stage, and the pixels an edge takes.

const MAX_SCALE = 240;
const MAX_FITTED_SCALE = 120;
const FIT_MARGIN = 16;

class Camera {
  #map;
  #onChange;
  /** Until the user moves it, the camera keeps the map's focus in view as the window changes. */
  #fitted = true;

  constructor(map, onChange) {
    this.#map = map;
    this.#onChange = onChange;
  }

  screenX = (x) => (x - this.x) * this.scale + this.width / 2;
  screenY = (y) => (y - this.y) * this.scale + this.height / 2;
  mapX = (x) => (x - this.width / 2) / this.scale + this.x;
  mapY = (y) => (y - this.height / 2) / this.scale + this.y;

  /** Tells whether a point of the screen is on the stage, or within `margin` pixels of it. */
  sees(x, y, margin) {
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    if (this.#fitted) this.fit();
    else this.#onChange();
  }

  fit() {
    const { focus } = this.#map;
    this.scale = this.#fittingScale(focus);
    this.#moveTo(focus.left + focus.width / 2, focus.top + focus.height / 2);
    this.#fitted = true;
  }

  /** Zooms about a point of the screen, which stays over the same point of the map. */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const [anchorX, anchorY] = [this.mapX(x), this.mapY(y)];
    this.scale = clamp(this.scale * factor, this.#fittingScale(this.#map) / 2, MAX_SCALE);
    this.#moveTo(this.x + anchorX - this.mapX(x), this.y + anchorY - this.mapY(y));
  }

  /** Drags the map by so many pixels. */
  pan(right, down) {
    this.#moveTo(this.x - right / this.scale, this.y - down / this.scale);
  }

  /** Centres on a point of the map unless it is in view. */
  reveal(x, y) {
    if (!this.sees(this.screenX(x), this.screenY(y), -FIT_MARGIN / 2)) this.#moveTo(x, y);
  }

  #fittingScale({ width, height }) {
    const room = (pixels) => Math.max(pixels - 2 * FIT_MARGIN, 1);
    return Math.min(room(this.width) / width, room(this.height) / height, MAX_FITTED_SCALE);
  }

  #moveTo(x, y) {
    this.x = clamp(x, 0, this.#map.width);
    this.y = clamp(y, 0, this.#map.height);
    this.#fitted = false;
    this.#onChange();
  }
}
