/** Runs in the page: the same funicular in JSXGraph, tuned for speed. Returns where its pole is. */
export function drawInJsxGraph({ loads, span, width, height }) {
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
  const hidden = (x, y, more) =>
    board.create('point', [x, y], { ...passive, visible: false, withLabel: false, ...more });
  const total = loads.reduce((sum, { size }) => sum + size, 0);
  const levels = [4];
  for (const { size } of loads) levels.push(levels.at(-1) - (13 * size) / total);

  board.suspendUpdate();
  const pole = board.create('point', [21, -2.5], { name: 'pole' });
  const places = [0, ...loads.map(({ x }) => x), span];
  // The strings are worked out once for each place of the pole, and not once for each knot.
  let known = { heights: [0] };
  const heights = () => {
    if (known.x !== pole.X() || known.y !== pole.Y()) {
      known = { x: pole.X(), y: pole.Y(), heights: [0] };
      for (const [i, level] of levels.entries())
        known.heights.push(known.heights[i] + ((places[i + 1] - places[i]) * (known.y - level)) / (known.x - 13));
    }
    return known.heights;
  };
  const knots = places.map((x, i) => hidden(x, () => heights()[i]));
  const corners = levels.map((level) => hidden(13, level, still));
  for (const [i, { x, size }] of loads.entries()) {
    const [text, foot] = [`F${i + 1} = ${size} N`, hidden(x, 0, still)];
    board.create('arrow', [hidden(x, 1.5, still), foot], still);
    board.create('text', [x, 2, text], still);
    board.create('arrow', [corners[i], corners[i + 1]], still);
    board.create('text', [11.5, (levels[i] + levels[i + 1]) / 2, text], still);
    board.create('segment', [foot, knots[i + 1]], loads.length > 16 ? passive : { ...passive, dash: 2 });
  }
  for (const [i, corner] of corners.entries()) {
    board.create('segment', [pole, corner], passive);
    board.create('text', [() => (pole.X() + 13) / 2, () => (pole.Y() + levels[i]) / 2, String(i + 1)], passive);
    board.create('segment', [knots[i], knots[i + 1]], passive);
    board.create('text', [(places[i] + places[i + 1]) / 2, () => heights()[i] - 0.4, String(i + 1)], passive);
  }
  board.create('segment', [knots[0], knots.at(-1)], passive);
  board.create('segment', [pole, hidden(13, () => pole.Y() - ((pole.X() - 13) * heights().at(-1)) / span)], passive);
  board.unsuspendUpdate();
  return { x: pole.coords.scrCoords[1], y: pole.coords.scrCoords[2] };
}
