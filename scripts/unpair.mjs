import { parseSync, Visitor } from 'vite';

/** A hole, a rest, a spread or a default would break the pairing of names with values. */
const isPlain = (item) => item && !['RestElement', 'SpreadElement', 'AssignmentPattern'].includes(item.type);

/**
 * Writes `const [a, b] = [x, y]` as `const a = x, b = y`. Until a function is optimised, a browser makes the array
 * and an iterator for it, which costs a tenth of a drag's frame.
 */
export function unpair(code) {
  const cuts = [];
  const VariableDeclarator = ({ id, init }) => {
    if (id.type !== 'ArrayPattern' || init?.type !== 'ArrayExpression') return;
    const [names, values] = [id.elements, init.elements];
    if (!names.length || names.length !== values.length || ![...names, ...values].every(isPlain)) return;
    for (const [i, name] of names.entries())
      cuts.push([
        values[i - 1]?.end ?? id.start,
        values[i].start,
        `${i ? ',' : ''} ${code.slice(name.start, name.end)} = `,
      ]);
    cuts.push([values.at(-1).end, init.end, '']);
  };
  new Visitor({ VariableDeclarator }).visit(parseSync('module.js', code).program);
  return cuts
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, written]) => text.slice(0, start) + written + text.slice(end), code);
}
