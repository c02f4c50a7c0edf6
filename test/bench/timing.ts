/** Runs in the page before anything else, so that work put off to an animation frame is counted too. */
export function meterFrames() {
  const request = requestAnimationFrame.bind(window);
  window.meter = { spent: 0, nextFrame: () => new Promise((done) => request(() => setTimeout(done))) };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  meter.painted = new Set();
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    if (this.canvas.isConnected) meter.painted.add(this);
    clearRect.apply(this, box);
  };
  window.requestAnimationFrame = (callback) =>
    request(async (time) => {
      const began = performance.now();
      callback(time);
      for (let turn = 0; turn < 8; turn++) await undefined;
      meter.spent += performance.now() - began;
    });
}

/** Runs in the page: moves a held pointer round an ellipse, and times each frame's update, layout and paint. */
export async function timeDrag({ at, frames, reach }) {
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
    let painted = false;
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
    const timed = async (work) => {
      const began = performance.now();
      await work();
      meter.spent += performance.now() - began;
    };
    // Reading a pixel makes the browser finish painting it.
    const flush = () => {
      for (const context of meter.painted) context.getImageData(0, 0, 1, 1);
      painted ||= meter.painted.size > 0;
      meter.painted.clear();
      return document.body.offsetHeight;
    };
    meter.spent = 0;
    await timed(async () => {
      for (const event of events) {
        (target.isConnected ? target : document).dispatchEvent(event);
        for (let turn = 0; turn < 8; turn++) await undefined;
      }
      flush();
    });
    await meter.nextFrame();
    await timed(flush);
    // A move too small to change a value costs nothing, and would flatter the median.
    if (painted) times.push(meter.spent);
    if (frame <= 32 && frame % 4 === 0) seen.add(pictures());
  }
  if (seen.size < 2) throw new Error('The drag changed nothing.');
  return times;
}
