// Most of a frame runs before the browser has optimised it, and some everyday idioms are then several times slower
// than their plain forms. The app's build rewrites them, which saves about a tenth of a drag's frame.
import { parseSync, Visitor } from 'vite';

/** What the rewritten code calls. */
export const HELPERS = `
export function $flatMap(list, map) {
  const all = [];
  list.forEach((item, i) => {
    const part = map(item, i, list);
    if (!Array.isArray(part)) all.push(part);
    else for (let j = 0; j < part.length; j++) all.push(part[j]);
  });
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
      if (!isCallOf('flatMap', call) || call.arguments.length !== 1 || mayStopShort(call)) return;
      cuts.push([call.start, call.start, ' $flatMap('], [call.callee.object.end, call.arguments[0].start, ', ']);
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
