import { attempt, valueAt } from '../problem/errors';
import { literalOf, namesIn, paramLiteral, paramValue, rootParams, withParam, written } from '../problem/fields';
import type { Naming, Reading } from '../problem/naming';
import type { ProblemFile } from '../problem/schema';
import { unitLabel } from '../problem/units';
import { soughtParam, Values } from '../problem/values';
import { formatQuantity } from '../text';
import { massesOf } from './masses';
import { kindOfParam } from './param-kind';
import { isUsed, pathOfKey } from './paths';
import { resolve, resolvedOnce } from './resolve';

// A value is a param if it equals it, and goes on doing so when every param is nudged by a share of its own.

const NUDGE = 1e-4;

const near = (one: number, other: number, share: number, floor = 0): boolean =>
  Math.abs(Math.abs(one) - Math.abs(other)) <= share * Math.abs(other) + floor;

/** The file's bodies and forces, with a number for the param that is sought. */
function settled(file: ProblemFile, sought: string | undefined, found: number | undefined): ProblemFile {
  const { ask, find, machines, derived, ...plain } = file;
  const literal = sought === undefined ? undefined : paramLiteral(new Values(file), sought);
  if (sought === undefined || !literal) return plain;
  return withParam(plain, sought, written(found === undefined ? literal.amount : found / literal.size, literal.unit));
}

function nudged(values: Values, names: string[]): ProblemFile {
  return names.reduce((file, name, i) => {
    const literal = literalOf(values, paramValue(file, name));
    const share = NUDGE * (1 + 0.37 * i);
    return literal ? withParam(file, name, written(literal.amount * (1 + share) || share, literal.unit)) : file;
  }, values.file);
}

function twinsOf(file: ProblemFile, sought: string | undefined, found: number | undefined) {
  const values = new Values(settled(file, sought, found));
  const names = [...values.scope.names];
  const others = new Values(nudged(values, names));
  // With a value to try, `resolve` passes over the checks that the file has been through.
  const problemOf = (twin: ProblemFile) => attempt(() => resolve(twin, 0));
  return {
    base: sought === undefined ? resolvedOnce(file) : problemOf(values.file),
    all: problemOf(others.file),
    alone: sought === undefined ? undefined : problemOf(nudged(values, [sought])),
    // One that is worked out from others is a step on the way, and no given.
    params: names
      .filter((name) => namesIn(values, paramValue(values.file, name)).length === 0)
      .map((name) => {
        const { value } = values.param(name);
        return { name, value, change: others.param(name).value - value };
      }),
  };
}

/** `found` is the value of the param that is sought, where the problem is drawn at one. */
export function namingOf(file: ProblemFile, found?: number): Naming {
  const [sought, names] = [soughtParam(file), Object.keys(file.params ?? {})];
  let twins: ReturnType<typeof twinsOf> | undefined;
  let listed: Naming['params'] | undefined;
  return {
    sought,
    found,
    follows: (text) => sought !== undefined && [text, ...rootParams(new Values(file), text)].includes(sought),
    axisOf(force) {
      const path = pathOfKey(file, force, 'angle');
      const [, line, sign, term = ''] = /^(.+) ([-+]) (\S+)$/.exec(String(path && valueAt(file, path))) ?? [];
      if (line === undefined) return undefined;
      const turn = term === sought ? found : attempt(() => new Values(file).number([], 'angle', term));
      if (turn === undefined || Math.abs(turn) >= 90) return undefined;
      return Number.isFinite(Number(line)) ? Number(line) : Number(force.angle) - (sign === '+' ? turn : -turn);
    },
    condition: file.find && [file.find.where, String(file.find.equals)],
    of(value: number, read: Reading) {
      twins ??= names.length ? attempt(() => twinsOf(file, sought, found)) : undefined;
      const { base, all, alone, params = [] } = twins ?? {};
      const changeIn = (twin: typeof base): number => {
        const change = base && twin ? Number(read(twin)) - Number(read(base)) : 0;
        // An angle may have passed 360°.
        return Math.abs(Math.abs(change) - 360) < 1 ? change - 360 * Math.sign(change) : change || 0;
      };
      const [change, floor] = [changeIn(all), 1e-11 * Math.abs(value)];
      const param = params.find((each) => near(value, each.value, 1e-7) && near(change, each.change, 1e-3, floor));
      return { param: param?.name, follows: Math.abs(changeIn(alone)) > floor + 1e-13 };
    },
    get masses() {
      const isGiven = (id: string): boolean =>
        file.forces.every((force) => force.id !== id || force.magnitude !== sought);
      return [...massesOf(file)].filter(([id]) => isGiven(id));
    },
    get params() {
      const values = new Values(file);
      listed ??= names.flatMap((name) => {
        const literal = name === sought ? undefined : literalOf(values, paramValue(file, name));
        if (!literal || !isUsed(file, name)) return [];
        const kind = kindOfParam(file, name);
        const shown = formatQuantity(literal.amount, literal.unit || unitLabel(kind, values.units), 6);
        return [{ name, kind, shown, value: literal.amount * literal.size }];
      });
      return listed;
    },
  };
}
