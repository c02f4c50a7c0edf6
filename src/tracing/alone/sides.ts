import { vec } from '../../../geometry/vec';
import { type PrintedFigure, readFigure } from '../../check/printed';
import type { WorldVec } from '../../figure/camera';
import { hueInk } from '../../figure/palette';
import { attempt, refuse } from '../../problem/errors';
import type { BookPicture, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { looksLike, symbolName } from '../../text';
import { type Arrow, marksCentre } from '../retrace';
import type { TrueForce } from '../truth';

// A polygon that is checked alone has no problem behind it. All that is known is what was traced and typed.

export interface Side {
  /** Its place among the picture's arrows. */
  index: number;
  name: string;
  from: WorldVec;
  to: WorldVec;
  size?: PrintedFigure;
  angle?: PrintedFigure;
  /** What the angle is measured from: an axis, or another side's name. */
  against: string;
  resultant: boolean;
}

export const AXES = ['horizontal', 'vertical'];
const HUES = 8;

/** Throws a ProblemError if the text is not a size or an angle. */
export function readPrinted(file: ProblemFile, name: string, key: 'size' | 'angle', text: string): PrintedFigure {
  if (!/\d/.test(text)) refuse(`Type the ${key} of ${name} as a number, such as ${key === 'size' ? '2.5 kN' : '30°'}.`);
  const figure = readFigure(new Values(file), name, key === 'size' ? 'force' : 'angle', text);
  if (key === 'size' && figure.value === 0) refuse(`${name} has an arrow, so its size cannot be zero.`);
  return key === 'size' ? { ...figure, value: Math.abs(figure.value) } : figure;
}

/** The unit to answer in: the first that was typed. A mass is only a way to state one weight. */
export function unitOf(sizes: (PrintedFigure | undefined)[]): PrintedFigure['unit'] | undefined {
  const units = sizes.flatMap((size) => (size ? [size.unit] : []));
  const named = units.filter(({ label }) => label);
  return (
    named.find(({ label }) => !/^(kg|kilog|t$|tonne)/i.test(label)) ?? units.find(({ label }) => !label) ?? named[0]
  );
}

export function sidesIn(file: ProblemFile, { arrows = [] }: BookPicture): Side[] {
  const read = (name: string, key: 'size' | 'angle', text?: string): PrintedFigure | undefined =>
    text ? attempt(() => readPrinted(file, name, key, text)) : undefined;
  const unit = unitOf(arrows.map(({ force, size }) => read(force, 'size', size)));
  return arrows.flatMap((arrow, index) => {
    const { force: name, against = 'horizontal', resultant = false } = arrow;
    const typed = read(name, 'size', arrow.size);
    // A bare number is in the unit of the others.
    const size = typed && !typed.unit.label ? read(name, 'size', `${typed.text} ${unit?.label}`.trim()) : typed;
    const [from, to, angle] = [vec(...arrow.from), vec(...arrow.to), read(name, 'angle', arrow.angle)];
    return marksCentre(arrow) ? [] : [{ index, name, from, to, size, angle, against, resultant }];
  });
}

/** The traced arrows, and last the one that would be traced next. */
export function forcesTraced({ arrows = [] }: BookPicture): TrueForce[] {
  const names = [...new Set(arrows.map(({ force }) => force))];
  let count = names.length + 1;
  while (names.some((name) => looksLike(name, `F${count}`))) count++;
  return [...names, `F${count}`].map((name, i) => ({
    name,
    label: [symbolName(name)],
    ink: hueInk(i % HUES),
    vectors: [],
    given: false,
  }));
}

export function withArrowNamed(arrows: readonly Arrow[], index: number, name: string): Arrow[] {
  if (!name || name.length > 12 || AXES.includes(name)) refuse('Give the arrow a short name, such as W or R2.');
  if (arrows.some(({ force }, i) => i !== index && looksLike(force, name))) refuse(`Another arrow is called ${name}.`);
  return arrows.map((arrow, i) => ({
    ...arrow,
    ...(i === index && { force: name }),
    ...(arrow.against === arrows[index]?.force && { against: name }),
  }));
}

/** An angle that was measured from the arrow goes with it. */
export const withoutArrow = (arrows: readonly Arrow[], index: number): Arrow[] =>
  arrows
    .filter((_, i) => i !== index)
    .map((arrow) =>
      arrow.against === arrows[index]?.force ? { ...arrow, angle: undefined, against: undefined } : arrow,
    );
