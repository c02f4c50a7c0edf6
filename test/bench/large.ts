import { analyse } from '../../src/check/analyse';
import { checkFile } from '../../src/file/read';
import { warren } from '../support/structures';
import { arches, chain, cord, funicular, guide, guidedChain, heldBy, knots, searchedChain } from './problems';

const FILES = {
  'a chain of 500 blocks': chain(500),
  'a truss of 499 joints': warren(249),
  'a plate with 1498 loads': funicular(1498),
  '200 guides in a chain': guidedChain(200),
  '500 guides in a chain': guidedChain(500),
  '24 guides on one block': heldBy(24, guide),
  '1499 guides on one block': heldBy(1499, guide),
  '1499 cords on one knot': heldBy(1499, cord),
  '14 knots with two answers each': knots(14),
  '20 arches on rough pins': arches(20),
  '250 arches on rough pins': arches(250),
  'a search in a chain of 200': searchedChain(200, 20_000),
  'a search in a chain of 500': searchedChain(500, 50_000),
};

console.table(
  Object.entries(FILES).map(([problem, file]) => {
    const began = performance.now();
    const { status } = analyse(checkFile(file));
    return { problem, status, seconds: Number(((performance.now() - began) / 1000).toFixed(1)) };
  }),
);
