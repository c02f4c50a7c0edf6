import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { parallelsInto } from '../../src/figure/parallels';
import { sheetAt } from '../../src/figure/scene';
import { isLecture, readLecture } from '../../src/storage/lecture';
import { packLecture, unpackLecture } from '../../src/storage/packing';

const lectureIn = (text) => readLecture(JSON.parse(text));
const frame = { width: 700, height: 700, magnify: 1 };

function picturesAt(file, step) {
  const whole = sceneOf(analyse(file), undefined, 0);
  const { problem, drawing } = whole;
  const scene = { ...whole, step, sheet: sheetAt(problem, drawing, step) };
  const [space, force] = ['space', 'force'].map((kind) =>
    drawDiagram(kind, scene, { ...frame, camera: fitCamera(kind, scene, frame) }).finish(),
  );
  return { space, force };
}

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
