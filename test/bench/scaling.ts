import { analyse } from '../../src/check/analyse';
import { checkFile } from '../../src/file/read';
import { warren } from '../support/structures';
import { chain, pile, woven } from './problems';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** A fresh copy each time, so that nothing is remembered from the run before. */
function solve(file) {
  const analysis = analyse({ ...file });
  if (!analysis.solutions[0]?.agree) throw new Error('A benchmark problem was not solved.');
  return analysis;
}

function timeOf(file, runs) {
  const began = performance.now();
  for (let i = 0; i < runs; i++) solve(file);
  return (performance.now() - began) / runs;
}

/** What is remembered by identity is freed one layer at a time. */
function collect() {
  for (let round = 0; round < 4; round++) gc();
}

/** What `work` adds to the heap. The young heap is large enough that nothing is collected unless it asks. */
function growth(work) {
  collect();
  const before = process.memoryUsage().heapUsed;
  const kept = work();
  return kept && process.memoryUsage().heapUsed - before;
}

/** One small solution keeps less than the heap drifts by, so many are kept at once. */
const COPIES = 20;

const memoryOf = (file) => ({
  allocated: growth(() => solve(file)),
  kept:
    growth(() => {
      const solutions = Array.from({ length: COPIES }, () => solve(file));
      collect();
      return solutions;
    }) / COPIES,
});

const rows = [
  ['chain, 20 → 200 bodies', chain(20), chain(200)],
  ['truss, 39 → 399 bars', warren(10), warren(100)],
  ['range of a pile, 4 → 40 blocks', pile(4), pile(40)],
  ['range of a cord, 4 → 40 pegs', woven(4), woven(40)],
].map(([problem, ...written]) => {
  const [small, large] = written.map(checkFile);
  const rounds = Array.from({ length: 17 }, () => [timeOf(small, 20), timeOf(large, 2)]).slice(6);
  const times = [0, 1].map((size) => median(rounds.map((round) => round[size])));
  const memories = [small, large].map((file) => Array.from({ length: 5 }, () => memoryOf(file)));
  const pair = ([first, second], unit) =>
    `${first.toFixed(2)} → ${second.toFixed(2)} ${unit} (×${(second / first).toFixed(1)})`;
  const megabytes = (key) =>
    pair(
      memories.map((runs) => median(runs.map((run) => run[key])) / 1e6),
      'MB',
    );
  return { problem, time: pair(times, 'ms'), allocated: megabytes('allocated'), kept: megabytes('kept') };
});
console.table(rows);
