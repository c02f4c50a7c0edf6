import { direction, step } from '../../../geometry/vec';
import type { Stage } from '../../figure/space/stage';
import { type CordStrand, type CordWrap, NO_BODY } from '../../problem/cord';
import { plainText } from '../../text';
import { ropeEnds } from './rope';

/** An end can be dragged, unless it is at a knot or only follows its weight. */
export function endHandles(stage: Stage, force: CordStrand): void {
  if (stage.scene.apart) return;
  const part = { kind: 'force', id: force.id } as const;
  for (const [index, { stop, at }] of ropeEnds(stage.scene.problem, stage.layout, force).entries()) {
    const figure = stage.layout.figures.get(stop.body ?? NO_BODY);
    if (stop.wheel || (figure && (figure.form.kind === 'knot' || !stop.at || stop.at === figure.body.at))) continue;
    const name = figure ? `End on ${figure.body.id} of` : index ? 'Last end of' : 'First end of';
    stage.handle(force, `end ${index}`, name, stage.pen.at(at), { kind: 'corner', part, index, point: at });
  }
}

/** A peg has its place and its radius. */
export function wrapHandles(stage: Stage, force: CordWrap): void {
  if (stage.scene.apart) return;
  const [{ pen }, { id, wrap, friction }] = [stage, force];
  const [part, name, { centre, radius }] = [{ kind: 'force', id } as const, plainText(wrap.name), wrap];
  const middle = direction(
    Number(wrap.cord.lays.at(wrap.index - 1)?.heading) + wrap.side * ((wrap.angle % 360) / 2 - 90),
  );
  const own = { force: id };
  if (friction?.sense && friction.mu) {
    const at = step(pen.at(centre), middle, stage.pixels(radius) + pen.px(11));
    pen.handle({ ...own, key: `flip ${id}`, name: `Flip the slip on ${name}`, at, grip: { kind: 'flip' } });
  }
  if (wrap.body !== undefined) return;
  pen.handle({
    ...own,
    key: `centre ${id}`,
    name: `Place of ${name}`,
    at: pen.at(centre),
    grip: { kind: 'corner', part, index: 0, point: centre },
  });
  const point = step(centre, middle, -radius);
  if (stage.pixels(radius) > pen.px(12))
    pen.handle({
      ...own,
      key: `rim ${id}`,
      name: `Radius of ${name}`,
      at: pen.at(point),
      grip: { kind: 'rim', part, centre, point },
    });
}
