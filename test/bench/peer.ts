/**
 * Runs in the page: the same funicular in JSXGraph, tuned for speed, with the `labels` that Varignon shows. The tip of
 * the first load can be dragged, and so can the pole; `dragged` names the one that will be. Returns where that is.
 */
export function drawInJsxGraph({ loads, span, width, height, labels, dragged }) {
  document.body.innerHTML = `<div id="board" style="position:absolute;left:0;top:0;width:${width}px;height:${height}px"></div>`;
  Object.assign(JXG.Options.text, { display: 'internal', parse: false, highlight: false });
  Object.assign(JXG.Options.label, { display: 'internal', parse: false });
  const board = JXG.JSXGraph.initBoard('board', {
    renderer: 'canvas',
    boundingbox: [-1, 5, 23, -10],
    maxFrameRate: Number.POSITIVE_INFINITY,
    showCopyright: false,
    showNavigation: false,
    showInfobox: false,
  });
  const passive = { fixed: true, highlight: false, strokeWidth: 1 };
  const still = { ...passive, needsRegularUpdate: false };
  const withLoad = dragged === 'load' ? passive : still;
  const hidden = (x, y, more) =>
    board.create('point', [x, y], { ...passive, visible: false, withLabel: false, ...more });
  const scale = 13 / loads.reduce((sum, { size }) => sum + size, 0);
  const [start, places] = [{ x: 13, y: 4 }, [0, ...loads.map(({ x }) => x), span]];

  board.suspendUpdate();
  const pole = board.create('point', [21, -2.5], { withLabel: false });
  const tip = board.create('point', [start.x, start.y - scale * loads[0].size], { withLabel: false });
  // The construction is worked out once for each place of the two handles, and not once for each point.
  let known = {};
  const solved = () => {
    const [o, t] = [pole, tip].map((point) => ({ x: point.X(), y: point.Y() }));
    if (known.key === `${o.x} ${o.y} ${t.x} ${t.y}`) return known;
    const corners = [start, t];
    for (const { size } of loads.slice(1)) corners.push({ x: t.x, y: corners.at(-1).y - scale * size });
    const knots = [{ x: 0, y: 0 }];
    for (const [i, corner] of corners.entries()) {
      const [from, slope] = [knots[i], (o.y - corner.y) / (o.x - corner.x)];
      const lean = i ? 0 : (t.x - start.x) / (t.y - start.y || 1e-9);
      const y = (from.y + slope * (places[i + 1] - from.x)) / (1 - slope * lean);
      knots.push({ x: places[i + 1] + lean * y, y });
    }
    const close = { x: t.x, y: o.y - ((o.x - t.x) * knots.at(-1).y) / span };
    const size = (a, b) => (Math.hypot(a.x - b.x, a.y - b.y) / scale).toPrecision(4);
    const sizes = { F1: size(start, t), B: size(corners.at(-1), close), A: size(close, start) };
    known = { key: `${o.x} ${o.y} ${t.x} ${t.y}`, corners, knots, close, sizes };
    return known;
  };
  const following = (read, more) =>
    hidden(
      () => read(solved()).x,
      () => read(solved()).y,
      more,
    );
  const knots = places.map((_, i) => following(({ knots }) => knots[i]));
  const corners = solved().corners.map((_, i) => following(({ corners }) => corners[i], withLoad));
  for (const [i, { x }] of loads.entries()) {
    const foot = hidden(x, 0, still);
    const tail = i ? hidden(x, 1.5, still) : hidden(() => x + start.x - tip.X(), 1.5, withLoad);
    board.create('arrow', [tail, foot], i ? still : withLoad);
    board.create('arrow', [corners[i], corners[i + 1]], withLoad);
    board.create('segment', [foot, knots[i + 1]], loads.length > 16 ? passive : { ...passive, dash: 2 });
  }
  for (const [i, corner] of corners.entries()) {
    board.create('segment', [pole, corner], passive);
    board.create('segment', [knots[i], knots[i + 1]], passive);
  }
  const close = following((all) => all.close);
  board.create('segment', [knots[0], knots.at(-1)], passive);
  board.create('segment', [pole, close], passive);
  board.create('arrow', [corners.at(-1), close], withLoad);
  board.create('arrow', [close, corners[0]], withLoad);
  const [handle, home] = dragged === 'load' ? [tip, tip.X()] : [pole, pole.X()];
  for (const { words, x, y, inPolygon } of labels) {
    const [, name] = /^(F1|A|B) = /.exec(words) ?? [];
    const moves = /^\d+$/.test(words) || (dragged === 'load' && (inPolygon || name));
    const [left, up] = [(inPolygon ? 11 : -1) + 12 * x, 15 * y - 10];
    const text = name && moves ? () => `${name} = ${solved().sizes[name]} N` : words;
    board.create('text', [moves ? () => left + handle.X() - home : left, up, text], moves ? passive : still);
  }
  board.unsuspendUpdate();
  return { x: handle.coords.scrCoords[1], y: handle.coords.scrCoords[2] };
}
