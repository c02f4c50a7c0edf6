import { type Given, givensOf } from '../../file/givens';
import { valueAt } from '../../problem/errors';
import { written } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { forceName, type Phrase, plainText, say, symbolName, symbolOf } from '../../text';
import { type Incline, inclineOf, normalAt } from './incline';

/** A given as the screen offers it. */
export interface Slider extends Given {
  /** It is a contact's normal, and slides as the slope of the surface. */
  incline?: Incline;
}

/** What goes in the file when a slider is at this amount, or has this typed into it. */
export function valueFor({ incline, unit }: Pick<Slider, 'incline' | 'unit'>, amount: FileValue): FileValue {
  if (incline) return normalAt(incline, amount);
  return typeof amount === 'number' ? written(amount, unit) : amount;
}

function asSlope(given: Given): Slider {
  const [{ path, amount, size }, [force = '']] = [given, given.forces];
  if (path[0] !== 'forces' || path[2] !== 'normal') return given;
  const incline = inclineOf(amount * size);
  const range = { amount: incline.slope, unit: '', size: 1, shownUnit: '°', min: 0, max: 90, step: 0.5 };
  return { ...given, ...range, incline, symbol: 'alpha', name: say`Slope at ${forceName(force)}` };
}

/** A name that says where the value is, for one that would be taken for another. */
function placed({ name, forces: [force], path }: Slider, file: ProblemFile): Phrase {
  const [only, more] = name;
  if (path[0] === 'params' || force === undefined) return name;
  if (!more && typeof only === 'object' && only.kind === 'symbol')
    return say`${symbolName(symbolOf(only.id).base)} at ${forceName(force)}`;
  return valueAt(file, [...path.slice(0, 4), 'round']) ? say`${name}, at ${forceName(force)}` : name;
}

function toldApart(sliders: Slider[], rename: (slider: Slider, nth: number) => Phrase): Slider[] {
  const alike = new Map<string, Slider[]>();
  const groups = sliders.map((slider) => {
    const key = plainText(slider.name).replaceAll('_', '');
    const group = alike.get(key) ?? [];
    alike.set(key, group);
    group.push(slider);
    return group;
  });
  return sliders.map((slider, i) => {
    const group = groups[i] ?? [];
    return group.length > 1 ? { ...slider, name: rename(slider, group.indexOf(slider) + 1) } : slider;
  });
}

/** No two have the same name. */
export const slidersOf = (file: ProblemFile): Slider[] =>
  toldApart(
    toldApart(givensOf(file).map(asSlope), (slider) => placed(slider, file)),
    ({ name }, nth) => say`${name} (${nth})`,
  );
