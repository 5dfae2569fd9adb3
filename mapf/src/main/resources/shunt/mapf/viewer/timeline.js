// The scrubber and the clock, over a chart of how many agents move and wait at each step.

class Timeline {
  constructor(plan, playback) {
    Object.assign(this, { plan, playback, activity: plan.activity() });
    const scrubber = byId("scrubber");
    scrubber.max = byId("duration").textContent = plan.makespan;
    byId("clock").style.minWidth = `${2.2 * String(plan.makespan).length + 4.5}ch`;
    scrubber.oninput = () => playback.jumpTo(scrubber.valueAsNumber);
    scrubber.onchange = () => playback.glideTo(Math.round(scrubber.valueAsNumber));
  }

  drawChart(theme) {
    const canvas = byId("activity");
    const context = blankContext(canvas);
    const { clientWidth: width, clientHeight: height } = canvas;
    const { makespan, agents, faults } = this.plan;
    for (let x = 0; x < width && makespan > 0; x++) {
      const step = Math.floor(((x + 0.5) / width) * makespan);
      const moving = (height * this.activity.moving[step]) / agents.length;
      const waiting = (height * this.activity.waiting[step]) / agents.length;
      context.globalAlpha = 0.35;
      context.fillStyle = theme.accent;
      context.fillRect(x, height - moving, 1, moving);
      context.globalAlpha = 0.9;
      context.fillStyle = theme.waiting;
      context.fillRect(x, height - moving - waiting, 1, waiting);
    }
    context.fillStyle = theme.fault;
    for (const { time } of faults) context.fillRect((time / (makespan || 1)) * (width - 2), 0, 2, height);
  }

  showTime() {
    const { time, playing } = this.playback;
    const step = String(Math.round(time));
    byId("scrubber").value = time;
    if (byId("time").textContent !== step) {
      byId("time").textContent = step;
      byId("scrubber").setAttribute("aria-valuetext", `step ${step}`);
    }
    byId("play").setAttribute("aria-pressed", playing);
  }
}
