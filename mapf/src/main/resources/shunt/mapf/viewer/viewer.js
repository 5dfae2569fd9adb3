// Joins the parts, and draws a frame whenever something has changed: a still page costs nothing.

/** A longer gap between frames means that the tab was hidden; the plan does not run on meanwhile. */
const MAX_FRAME_SECONDS = 0.25;

class Viewer {
  #frameRequested = false;
  #backdropIsStale = true;
  #lastFrame = null;
  #fault = -1;

  constructor(data) {
    showSummary(data);
    this.plan = new Plan(data);
    this.playback = new Playback(data.makespan, () => this.#requestFrame());
    this.camera = new Camera(this.plan.map, () => this.show({}));
    this.scene = new Scene(this.plan, this.camera);
    this.timeline = new Timeline(this.plan, this.playback);
    this.panel = new Panel(this.plan, data.hasMoreFaults, this);
    attachControls(this);
    attachKeys(this);
    attachPointer(this);
    this.#layOut();
    new ResizeObserver(() => this.#layOut()).observe(byId("stage"));
    matchMedia("(prefers-color-scheme: dark)").onchange = () => {
      this.show({ theme: readTheme() });
      this.#layOut();
    };
    this.plan.map.picture?.loaded.then(() => this.show({}));
    this.showNextFault(1);
  }

  /** Changes what the scene shows. */
  show(settings) {
    Object.assign(this.scene, settings);
    this.#backdropIsStale = true;
    this.#requestFrame();
  }

  showHeat(kind) {
    const heat = kind === "off" ? null : this.plan.heat(kind);
    byId("legend").hidden = !heat;
    byId("legend-max").textContent = heat && `${heat.max} step${heat.max === 1 ? "" : "s"}`;
    this.show({ heat });
  }

  select(agent) {
    const reason = explainDelay(this.plan, agent);
    this.show({ selected: agent, reason });
    this.panel.showReason(reason);
    this.panel.showAgent(agent);
    if (agent) this.camera.reveal(this.plan.x[agent.index], this.plan.y[agent.index]);
  }

  selectNext(direction) {
    const { ranking } = this.panel;
    this.select(ranking[neighborInRing(ranking.indexOf(this.scene.selected), direction, ranking.length)] ?? null);
  }

  showFault(index) {
    const { time, vertices } = this.plan.faults[index];
    this.#fault = index;
    this.panel.showFault(index);
    this.showMoment(time, vertices[0]);
  }

  showMoment(time, vertex) {
    this.playback.jumpTo(time);
    if (vertex !== undefined) this.camera.reveal(this.plan.map.x[vertex], this.plan.map.y[vertex]);
  }

  showNextFault(direction) {
    const { length } = this.plan.faults;
    if (length > 0) this.showFault(neighborInRing(this.#fault, direction, length));
  }

  #layOut() {
    this.camera.resize(byId("stage").clientWidth, byId("stage").clientHeight);
    this.timeline.drawChart(this.scene.theme);
  }

  #requestFrame() {
    if (!this.#frameRequested) requestAnimationFrame((now) => this.#drawFrame(now));
    this.#frameRequested = true;
  }

  #drawFrame(now) {
    const { playback, scene } = this;
    playback.advance(Math.min((now - (this.#lastFrame ?? now)) / 1000, MAX_FRAME_SECONDS));
    this.plan.moveTo(playback.time);
    if (this.#backdropIsStale) scene.drawBackdrop();
    scene.drawTraffic(playback.time);
    this.timeline.showTime();
    this.#frameRequested = this.#backdropIsStale = false;
    this.#lastFrame = playback.isMoving ? now : null;
    if (playback.isMoving) this.#requestFrame();
  }
}

/** From -1, which stands for none, forwards leads to the first index and backwards to the last. */
function neighborInRing(index, direction, length) {
  return ((index < 0 && direction < 0 ? 0 : index) + direction + length) % length;
}

new Viewer(JSON.parse(byId("data").textContent));
