import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { maskResults } from '../../src/figure/masking';
import { parallelsInto } from '../../src/figure/parallels';
import { sheetAt } from '../../src/figure/scene';
import { givensOf } from '../../src/file/givens';
import { resultNames } from '../../src/problem/results';
import { showAmount } from '../../src/problem/units';
import { isLecture, readLecture } from '../../src/storage/lecture';
import { packLecture, unpackLecture } from '../../src/storage/packing';
import { formatNumber, plainText } from '../../src/text';

const lectureIn = (text) => readLecture(JSON.parse(text));
const frame = { width: 700, height: 700, magnify: 1 };

function picturesAt(file, step, masked) {
  const whole = sceneOf(analyse(file), undefined, 0);
  const { problem, drawing } = whole;
  const mask = masked ? maskResults(problem, drawing, givensOf(file)) : undefined;
  const scene = { ...whole, step, sheet: sheetAt(problem, drawing, step), mask };
  const [space, force] = ['space', 'force'].map((kind) =>
    drawDiagram(kind, scene, { ...frame, camera: fitCamera(kind, scene, frame) }).finish(),
  );
  return { space, force, scene };
}

test.each(chapters().flatMap(({ examples }) => examples))('$id hides its results from an audience', ({ file }) => {
  const { space, force, scene } = picturesAt(file, Number.POSITIVE_INFINITY, true);
  const { problem, drawing, mask } = scene;
  const labels = [...space.shapes, ...force.shapes].flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []);
  const said = [...labels, ...drawing.steps.map(({ text, reason }) => plainText(mask([...text, ' ', ...reason])))].join(
    ' ',
  );
  const figures = resultNames(problem)
    .filter(({ asked, part }) => asked && part !== 'circle' && part !== 'helix')
    .map(({ name, kind }) =>
      showAmount(Math.abs(drawing.results[name]), kind, problem.units).replace(/[°\u00a0].*/, ''),
    );
  const givens = [
    ...givensOf(file).map(({ amount }) => amount),
    ...problem.forces.map(({ magnitude }) => Number(magnitude)),
  ].map((each) => formatNumber(each));
  expect(figures.filter((figure) => figure.length > 3 && !givens.includes(figure) && said.includes(figure))).toEqual(
    [],
  );
});

test('the mask leaves givens and names alone', () => {
  const { mask } = picturesAt(exampleFile('wedge-shifts-block'), 0, true).scene;
  expect(mask(['W = 4905\u00a0N at 5°, P = 2505\u00a0N, step 3'])).toEqual([
    'W = 4905\u00a0N at 5°, P = ?\u00a0N, step 3',
  ]);
});

test('each line of the wedge’s polygons is carried across from its force in the space diagram', () => {
  const file = exampleFile('wedge-shifts-block');
  const { steps } = analyse(file).solutions[0].drawing;
  const ruling = [...steps.keys()].filter((index) => steps[index].marks.some(({ role }) => role === 'guide'));
  const carried = ruling.flatMap((index) => {
    const { space, force } = picturesAt(file, index);
    return parallelsInto(force, space);
  });
  expect(new Set(carried.map(({ ink }) => ink)).size).toBe(4);
});

test('a lecture comes back whole from its link and its file, and a fault names its problem', () => {
  const problems = ['ladder', 'jack'].map((id) => ({ file: exampleFile(id), view: { apart: true } }));
  const lecture = { varignonLecture: 1, title: 'Friction <1>', problems };
  expect(unpackLecture(packLecture(lecture))).toEqual(lecture);
  expect(lectureIn(JSON.stringify(lecture))).toEqual(lecture);
  expect(isLecture(problems[0].file)).toBe(false);
  expect(() => lectureIn(JSON.stringify(lecture).replace('"machines"', '"machnes"'))).toThrow(/^Problem 2: .*machnes/);
  expect(() => lectureIn('{"varignonLecture": 2}')).toThrow(/newer version/);
});
