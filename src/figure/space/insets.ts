import { cutCircle } from '../../../geometry/circle';
import type { Line } from '../../../geometry/line';
import { boxAround } from '../../../geometry/polygon';
import { tangentAlong } from '../../../geometry/tangent';
import { angleOf, direction, distance, leftOf, scale, step, sub, unit, type Vec, vec } from '../../../geometry/vec';
import { circleRadius } from '../../construction/draft/friction';
import { formatNumber } from '../../text/number';
import { forceName, say } from '../../text/phrase';
import { plainSymbol } from '../../text/symbol';
import { CHAIN_LINE, curvedArrow, DOWN, forceArrow, markPoint } from '../drafting';
import type { Style } from '../picture';
import { bearingPoints, type Journal } from './journal';
import type { Stage } from './stage';

// A real friction circle is too small to see, so each is shown again through a magnifying glass.

const LARGEST = 66;
const SMALLEST = 30;
const CAPTION = 44;
/** The shaft is drawn a little loose in its bearing, so that the point where they touch can be seen. */
const CLEARANCE = 0.09;

function drawInset(stage: Stage, journal: Journal, centre: Vec, radius: number): void {
  const { pen, progress, scene } = stage;
  const { pin, along, otherAlong } = journal;
  if (!pin.friction) return;
  const { mu, turn, smallAngle } = pin.friction;
  const ink = progress.inkOf(pin.id);
  const circle = mu === '?' || scene.arms?.has(pin.id) ? Math.abs(journal.arm ?? 0) : circleRadius(pin.friction, mu);
  const zoom = Math.max(
    (0.68 * radius) / journal.shaft,
    Math.min(2.5 * pen.view.camera.zoom, (0.55 * radius) / circle),
  );
  const [shaft, arm] = [journal.shaft * zoom, (journal.arm ?? 0) * zoom];
  const whole = shaft < 0.82 * radius;
  const chord = (line: Line, style: Style): void => {
    const [from, to] = cutCircle(line, { centre, radius });
    if (from && to) pen.line(from, to, style);
  };
  const points = along && bearingPoints(centre, shaft, arm, along);

  pen.circle(centre, radius, { fill: whole ? 'otherBody' : 'steel' });
  if (whole) {
    const shift = points ? scale(unit(sub(centre, points.contact)), CLEARANCE * shaft) : vec(0, 0);
    pen.circle(step(centre, shift, 1), (1 + CLEARANCE) * shaft, { stroke: 'ink', width: 1, fill: 'paper' });
    pen.circle(centre, shaft, { stroke: 'ink', width: 1.1, fill: 'steel' });
  }
  pen.circle(centre, radius, { stroke: 'faint', width: 1.2 });
  pen.circle(centre, pen.px(1.3), { fill: 'ink' });
  const sweep = turn === 'cw' ? -80 : 80;
  const free = along ? angleOf(leftOf(scale(along, Math.sign(arm || 1)))) : 90;
  curvedArrow(
    pen,
    centre,
    whole ? 0.76 * shaft : 0.82 * radius,
    free - sweep / 2,
    sweep,
    { stroke: 'muted', width: 1.1 },
    { head: 7 },
  );
  if (arm && journal.hasCircle) {
    pen.circle(centre, Math.abs(arm), { fill: ink, alpha: 0.18 });
    pen.circle(centre, Math.abs(arm), { stroke: ink, width: 1.3 });
    const alternative =
      mu === '?' || scene.arms ? 0 : zoom * circleRadius({ ...pin.friction, smallAngle: !smallAngle }, mu);
    if (Math.abs(alternative - Math.abs(arm)) > 1.5 && alternative > 0 && alternative < radius)
      pen.circle(centre, alternative, { stroke: 'muted', width: 0.7, dash: [1, 3] });
  }
  if (along && points) {
    if (otherAlong) chord(tangentAlong({ centre, arm: -arm }, otherAlong), { stroke: ink, width: 1.7, dash: [0.5, 4] });
    else if (arm && journal.hasCircle)
      chord(tangentAlong({ centre, arm: -arm }, along), { stroke: 'faint', width: 1, dash: [2, 4] });
    const line = tangentAlong({ centre, arm }, along);
    chord(line, { stroke: ink, width: 1, dash: CHAIN_LINE });
    const entry = cutCircle(line, { centre, radius }).at(-1);
    const tip = whole ? points.contact : points.touch;
    if (entry && distance(entry, tip) > 4) forceArrow(pen, entry, tip, 'found', ink);
    markPoint(pen, tip, ink);
  }
  for (const mark of progress.isFinished && scene.drawing?.failure ? (scene.drawing.steps.at(-1)?.marks ?? []) : []) {
    if (mark.kind !== 'line' || mark.on !== pin.on || !pin.at) continue;
    const through = step(centre, sub(mark.through, pin.at), zoom);
    chord({ through, along: mark.along }, { stroke: 'alarm', width: 1.6 });
  }
  pen.keepClear(boxAround([centre], 0.92 * radius));
  const foot = step(centre, DOWN, radius - 2);
  const isRoomy = radius > pen.px(42);
  pen.label(
    say`${forceName(pin.id)},${isRoomy ? ' zoom' : ''} ×${formatNumber(zoom / pen.view.camera.zoom, 2)}`,
    [{ at: foot, side: DOWN }],
    {
      ink,
      size: 14,
    },
  );
  const size = !journal.hasCircle ? [] : [`circle ${progress.amount(circle, 'length')}`];
  if (isRoomy)
    pen.label(size, [{ at: step(foot, DOWN, pen.px(21)), side: DOWN }], { ink: 'muted', size: 13, minor: true });

  const name = plainSymbol(pin.id);
  pen.handle({
    key: `flip ${pin.id}`,
    name: `Flip the turn at ${name}`,
    at: step(centre, direction(free), whole ? 0.76 * shaft : 0.82 * radius),
    force: pin.id,
    grip: { kind: 'flip' },
  });
  const home = stage.at(pin.on, pin.at ?? vec(0, 0));
  const edge = whole
    ? step(centre, direction(free + 125), shaft)
    : step(home, direction(free + 125), stage.pixels(journal.shaft));
  pen.handle({
    key: `radius ${pin.id}`,
    name: `Shaft radius at ${name}`,
    at: edge,
    force: pin.id,
    grip: { kind: 'stretch', field: 'radius', pivot: whole ? centre : home },
  });
  if (mu !== '?') {
    const at = step(centre, direction(free - 60), circle * zoom);
    pen.handle({
      key: `mu ${pin.id}`,
      name: `Friction at ${name}`,
      at,
      force: pin.id,
      grip: { kind: 'circle', pivot: centre, shaft },
    });
  }
}

/** Sets the insets along the bottom, or down the right side where the drawing is tall. */
export function drawInsets(stage: Stage, journals: Journal[]): void {
  const { pen, layout } = stage;
  const { width, height, plain } = pen.view;
  if (plain) return;
  const { min, max } = layout.box;
  const beside = (max.x - min.x) / (max.y - min.y) < (0.8 * width) / height;
  const [gap, caption, foot] = [pen.px(12), pen.px(CAPTION), pen.px(34)];
  const slot = beside ? (height - foot) / journals.length - caption : (width - gap) / journals.length - gap;
  const radius = Math.max(pen.px(SMALLEST), Math.min(pen.px(LARGEST), slot / 2, (beside ? width : height) / 8));
  const pitch = 2 * radius + (beside ? caption : gap);
  const shown = journals.slice(0, Math.floor(((beside ? height - foot : width - gap) + 1) / pitch));
  if (shown.length === 0) return;
  if (beside) pen.reserved.right = 2 * radius + gap;
  else pen.reserved.bottom = 2 * radius + caption + (shown.length * pitch > width - pen.px(210) ? foot : 0);
  const base = pen.reserved.bottom - radius + pen.px(6);
  for (const [i, journal] of shown.entries()) {
    const centre = beside
      ? vec(width - gap - radius, height - gap - radius - i * pitch)
      : vec(width - gap - radius - (shown.length - 1 - i) * pitch, base);
    pen.within({ loose: true, part: { kind: 'force', id: journal.pin.id } }, () =>
      drawInset(stage, journal, centre, radius),
    );
  }
}
