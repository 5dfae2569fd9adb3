// The clock. Time is continuous, and glides towards a target: the end while playing, a whole step
// otherwise.

/** In steps a second. */
const SPEEDS = [0.5, 1, 2, 4, 8, 16, 32, 64, 128];
const GLIDE_SECONDS = 0.15;

class Playback {
  time = 0;
  playing = false;
  #target = 0;
  #glideSpeed = 0;
  #onChange;

  constructor(duration, onChange) {
    this.duration = duration;
    // The slowest speed from 2 up that shows the plan in half a minute.
    this.speed = SPEEDS.find((speed) => speed >= 2 && duration <= 30 * speed) ?? SPEEDS.at(-1);
    this.#onChange = onChange;
  }

  get isMoving() {
    return this.time !== this.#target;
  }

  toggle() {
    if (this.playing) return this.glideTo(Math.ceil(this.time));
    if (this.time === this.duration) this.time = 0;
    this.#target = this.duration;
    this.playing = this.isMoving;
    this.#onChange();
  }

  /** Counts from where the clock is heading, so that quick presses of a key add up. */
  step(count) {
    const from = this.playing ? this.time : this.#target;
    this.glideTo((count > 0 ? Math.floor(from) : Math.ceil(from)) + count);
  }

  glideTo(time) {
    this.playing = false;
    this.#target = clamp(time, 0, this.duration);
    this.#glideSpeed = Math.max(1, Math.abs(this.#target - this.time)) / GLIDE_SECONDS;
    if (matchMedia("(prefers-reduced-motion)").matches) this.time = this.#target;
    this.#onChange();
  }

  jumpTo(time) {
    this.glideTo(time);
    this.time = this.#target;
  }

  advance(seconds) {
    const stride = seconds * (this.playing ? this.speed : this.#glideSpeed);
    this.time = clamp(this.#target, this.time - stride, this.time + stride);
    this.playing &&= this.isMoving;
  }
}
