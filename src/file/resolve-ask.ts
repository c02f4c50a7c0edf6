import { CAPS } from '../problem/caps';
import { type Force, isGiven } from '../problem/force';
import type { Question } from '../problem/model';
import { isAskable } from '../problem/question';
import { kindOf } from '../problem/units';
import { unknownParams, type Values } from '../problem/values';
import { present, spelledAs, suggestion } from '../text';
import { kindOfParam } from './param-kind';

function paramQuestion(values: Values, name: string): Question {
  const [entry, path] = [values.file.params?.[name], ['params', name]];
  const own = kindOf(values.param(name).dimension);
  const bound = (key: 'min' | 'max'): number =>
    values.bound([...path, key], own, present(typeof entry === 'object' ? entry[key] : undefined, key));
  const between: [number, number] = [bound('min'), bound('max')];
  if (between[0] >= between[1]) values.fail(path, 'an unknown param needs a min that is less than its max.');
  return { of: name, kind: kindOfParam(values.file, name), between };
}

function whyNotAskable(force: Force): string {
  if (force.wrap) return `${force.id} follows from the cord's path. Make an angle or a place an unknown param.`;
  if (force.strand)
    return `${force.id} follows from the "tension" that is given. Leave that out, or ask for another strand.`;
  if (isGiven(force) || typeof force.magnitude === 'number')
    return `${force.id} is known already. Make its size "?", or ask for another force.`;
  if (force.role === 'support') return `${force.id} is a reaction. Ask for a load, a couple or a cord's tension.`;
  if (force.far) return `${force.id} follows from its stiffness and length. Make one of those an unknown param.`;
  return `${force.id} needs a known line. Give its angle.`;
}

function forceQuestion(values: Values, name: string, forces: Force[]): Question {
  const ids = forces.flatMap(({ id, alias, wrap }) => (wrap ? [] : [id, alias ?? []].flat()));
  const meant = spelledAs(name, new Set(ids)) ?? name;
  const force = forces.find(({ id, alias }) => id === meant || alias === meant);
  if (!force && values.scope.names.has(name))
    values.fail(
      ['ask'],
      `${name} is a param. To ask for it, leave "ask" out and give it { "value": "?", "min": …, "max": … }.`,
    );
  if (!force) values.fail(['ask'], `there is no force or couple called "${name}".${suggestion(name, ids)}`);
  if (!isAskable(force)) values.fail(['ask'], whyNotAskable(force));
  return { of: force.id, kind: force.quantity };
}

/** What a file asks for: by `ask`, or by leaving a param unknown. */
export function resolveAsk(values: Values, forces: Force[]): Question | undefined {
  const { ask, find, bodies } = values.file;
  const [param, another] = unknownParams(values.file);
  if (ask === undefined && param === undefined) return undefined;
  const fail = (cause: string): never => values.fail(param === undefined ? ['ask'] : ['params', param], cause);
  if (another) values.fail(['params', another], `only one param can be unknown, and ${param} is.`);
  if (param && ask !== undefined) fail(`only one thing can be asked, and "ask" names ${ask}.`);
  if (find) fail(`only one thing can be asked, and "find" seeks ${find.param}.`);
  const least = forces.find(({ magnitude }) => magnitude === 'least');
  if (least) fail(`only one thing can be asked, and ${least.id} is a least force.`);
  if (bodies.length > CAPS.askedBodies || forces.length > CAPS.askedForces)
    fail(
      `a question may have at most ${CAPS.askedBodies} bodies and ${CAPS.askedForces} forces. Ask it of a part of the problem.`,
    );
  return ask === undefined ? paramQuestion(values, present(param, 'param')) : forceQuestion(values, ask, forces);
}
