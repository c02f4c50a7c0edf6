// Fails if two folders import each other, however indirectly. A folder and its own subfolders count as one.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const files = ['geometry', 'src'].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => posix.join(root, name.replaceAll('\\', '/'))),
);
const resolved = (path) => ['.ts', '.tsx', '/index.ts'].map((end) => path + end).find((each) => files.includes(each));

/** Folder → the sibling folders that it imports, each with one file that does so. */
const imports = new Map();
for (const file of files) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import |import\()'(\.[^']*)'/g)) {
    const target = resolved(posix.join(posix.dirname(file), path));
    if (!target) continue;
    const [from, to] = [file, target].map((each) => posix.dirname(each).split('/'));
    const depth = from.findIndex((name, i) => name !== to[i]) + 1;
    if (depth === 0 || depth > to.length) continue;
    const [one, other] = [from, to].map((names) => names.slice(0, depth).join('/'));
    imports.set(one, new Map(imports.get(one)).set(other, `${file} imports ${target}`));
  }
}

const cleared = new Set();
function visit(folder, trail) {
  if (trail.includes(folder)) {
    const circle = [...trail.slice(trail.indexOf(folder)), folder];
    console.error(`Folders import each other: ${circle.join(' → ')}`);
    for (const [i, next] of circle.slice(1).entries()) console.error(`  ${imports.get(circle[i]).get(next)}`);
    process.exitCode = 1;
  } else if (!cleared.has(folder)) {
    for (const next of imports.get(folder)?.keys() ?? []) visit(next, [...trail, folder]);
    cleared.add(folder);
  }
}
for (const folder of imports.keys()) visit(folder, []);
