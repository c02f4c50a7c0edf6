import { memo, type ReactNode } from 'react';
import { convertUnits } from '../editor/edits/convert';
import type { ProblemFile } from '../problem/schema';
import type { Units } from '../problem/units';
import { Choice } from './controls';
import { editor, update } from './store';
import { useView } from './view-model';

const SYSTEMS: Record<'SI' | 'US', Record<string, string>> = {
  SI: { lb: 'N', kip: 'kN', in: 'mm', ft: 'm' },
  US: { N: 'lb', kN: 'kip', MN: 'kip', mm: 'in', cm: 'in', m: 'ft' },
};

const OPTIONS = (['SI', 'US'] as const).map((system) => [system, system] as const);

/** The views are in the old units, so they are fitted afresh. */
export function converted(file: ProblemFile, units: Units): ProblemFile {
  editor.set({ handmade: false, sketched: {} });
  update({ sights: {} });
  return convertUnits(file, units);
}

const Systems = memo((units: Units): ReactNode => {
  const choose = (system: keyof typeof SYSTEMS): void => {
    const [force, length] = [units.force, units.length].map((unit) => SYSTEMS[system][unit] ?? unit);
    if (force !== units.force || length !== units.length)
      editor.apply((file) => converted(file, { force, length } as Units));
  };
  return <Choice label="Units" options={OPTIONS} value={units.force in SYSTEMS.SI ? 'US' : 'SI'} onChange={choose} />;
});

export const UnitSwitch = (): ReactNode => <Systems {...useView().analysis.problem.units} />;
