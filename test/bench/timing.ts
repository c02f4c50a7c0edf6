/** Runs in the page before anything else, so that work put off to an animation frame is counted too. */
export function meterFrames() {
  const request = requestAnimationFrame.bind(window);
  const cleared = new Set();
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    if (this.canvas.isConnected) cleared.add(this);
    clearRect.apply(this, box);
  };
  window.meter = {
    spent: 0,
    painted: false,
    nextFrame: () => new Promise((done) => request(() => setTimeout(done))),
    /** Times some work, with the microtasks, paint and layout that follow from it. */
    async time(work) {
      const began = performance.now();
      work();
      for (let turn = 0; turn < 8; turn++) await undefined;
      // Reading a pixel makes the browser finish painting now, and not later in the frame, unseen.
      for (const context of cleared) context.getImageData(0, 0, 1, 1);
      meter.painted ||= cleared.size > 0;
      cleared.clear();
      document.body.offsetHeight;
      meter.spent += performance.now() - began;
    },
  };
  window.requestAnimationFrame = (callback) => request((time) => meter.time(() => callback(time)));
}

/** Runs in the page: moves a held pointer round an ellipse, and times each frame's update, layout and paint. */
export async function timeDrag({ at, frames, reach, checks = true }) {
  const target = document.elementFromPoint(at.x, at.y);
  const canvases = () => [...document.querySelectorAll('canvas')];
  const pictures = () =>
    canvases()
      .map((canvas) => canvas.toDataURL())
      .join();
  const times = [];
  const seen = new Set();
  for (let frame = 1; times.length < frames; frame++) {
    if (frame > 4 * frames) throw new Error('The drag seldom changes anything.');
    // A browser sends both events for one move, and a mouse event has whole pixels only.
    const move = {
      clientX: Math.round(at.x + reach * (Math.cos(frame / 5) - 1)),
      clientY: Math.round(at.y + 0.7 * reach * Math.sin(frame / 5)),
      bubbles: true,
      buttons: 1,
    };
    const events = [
      new PointerEvent('pointermove', { ...move, pointerId: 1, pointerType: 'mouse', isPrimary: true }),
      new MouseEvent('mousemove', move),
    ];
    Object.assign(meter, { spent: 0, painted: false });
    for (const event of events) await meter.time(() => (target.isConnected ? target : document).dispatchEvent(event));
    await meter.nextFrame();
    await meter.time(() => undefined);
    // A move too small to change a value costs nothing, and would flatter the median.
    if (meter.painted) times.push(meter.spent);
    if (checks && frame <= 32 && frame % 4 === 0) seen.add(pictures());
  }
  if (checks && seen.size < 2) throw new Error('The drag changed nothing.');
  return times;
}
