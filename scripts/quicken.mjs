// Most of a frame runs before the browser has optimised it, and some everyday idioms are then several times slower
// than their plain forms. The app's build rewrites them, which saves about a tenth of a drag's frame.
import { parseSync, Visitor } from 'vite';

/** What the rewritten code calls. */
export const HELPERS = `
export function $flatMap(list, map) {
  const all = [];
  list.forEach((item, i) => {
    const part = map ? map(item, i, list) : item;
    if (!Array.isArray(part)) all.push(part);
    else for (let j = 0; j < part.length; j++) all.push(part[j]);
  });
  return all;
}
export function $times({ length }, make) {
  const all = [];
  for (let i = 0; i + 1 <= length; i++) all.push(make(undefined, i));
  return all;
}
export function $first(items, count) {
  if (Array.isArray(items)) return items;
  const first = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}`;

const isPlain = (item) => item && !['RestElement', 'SpreadElement', 'AssignmentPattern'].includes(item.type);
const isIndexed = ({ type, elements }) =>
  type === 'ArrayPattern' && elements.at(-1) && elements.at(-1).type !== 'RestElement';
const isCallOf = (name, { type, callee }) =>
  type === 'CallExpression' && callee.type === 'MemberExpression' && !callee.computed && callee.property.name === name;
const mayStopShort = (node) => Boolean(node && (node.optional || mayStopShort(node.object ?? node.callee)));

/** Each of these gives the stretches of text to replace, as [start, end, text]. `[a, b] = [x, y]` becomes `a = x, b = y`. */
function unpaired({ id, init }, code) {
  const [names, values] = [id.elements, init.elements];
  if (names.length !== values?.length || ![...names, ...values].every(isPlain)) return undefined;
  const named = (name, i) => `${i ? ',' : ''} ${code.slice(name.start, name.end)} = `;
  return [
    ...names.map((name, i) => [values[i - 1]?.end ?? id.start, values[i].start, named(name, i)]),
    [values.at(-1).end, init.end, ''],
  ];
}

/** `[a, , c]` becomes `{0: a, 2: c}`, which needs no iterator. */
function indexed({ start, end, elements }) {
  const names = elements.filter(Boolean);
  return [
    ...names.map((name, i) => [names[i - 1]?.end ?? start, name.start, `${i ? ',' : '{'}${elements.indexOf(name)}:`]),
    [names.at(-1).end, end, '}'],
  ];
}

const taken = ({ id, init }) => [
  ...indexed(id),
  [id.end, init.start, ' = $first('],
  [init.end, init.end, `, ${id.elements.length})`],
];

function flattened(call) {
  const { start, end, callee, arguments: given } = call;
  const opened = [start, start, ' $flatMap('];
  if (isCallOf('flat', call) && given.length === 0) return [opened, [callee.object.end, end, ')']];
  return isCallOf('flatMap', call) && given.length === 1 ? [opened, [callee.object.end, given[0].start, ', ']] : [];
}

/** `Array.from({ length }, make)`. */
function counted(call) {
  const [like, make, more] = call.arguments;
  const isCount = like?.properties?.length === 1 && like.properties[0].key?.name === 'length';
  const isFrom = isCallOf('from', call) && call.callee.object.name === 'Array';
  return isFrom && isCount && make && !more ? [[call.callee.start, call.callee.end, ' $times']] : [];
}

/** The code with those idioms rewritten. It means the same, given `HELPERS`. */
export function quicken(code) {
  const cuts = [];
  new Visitor({
    'VariableDeclarator:exit'(node) {
      if (node.init && isIndexed(node.id)) cuts.push(...(unpaired(node, code) ?? taken(node)));
    },
    ForOfStatement({ left, right }) {
      const pattern = left.declarations?.[0].id;
      if (pattern && isIndexed(pattern) && isCallOf('entries', right)) cuts.push(...indexed(pattern));
    },
    CallExpression(call) {
      if (!mayStopShort(call)) cuts.push(...flattened(call), ...counted(call));
    },
  }).visit(parseSync('module.js', code).program);
  let [text, at] = ['', 0];
  for (const [start, end, written] of cuts.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (start < at) continue;
    text += code.slice(at, start) + written;
    at = end;
  }
  return text + code.slice(at);
}
