import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chapters, exampleFile } from '../../src/examples';
import { givensOf } from '../../src/file/givens';
import { lessonsOf } from '../../src/practice/lesson';
import { amended } from '../../src/practice/marking';
import { markedPage } from '../../src/practice/report';
import { readHandIn } from '../../src/practice/sets/hand-in';
import { markRow, markTable } from '../../src/practice/sets/mark-sheet';
import { asSetProblem, blankSet, problemFor, readSet } from '../../src/practice/sets/problem-set';
import { variedFile } from '../../src/practice/vary';
import { csv } from '../../src/text/csv';
import { allChecked, faultless } from '../support/student';

const set = {
  ...blankSet(),
  title: 'Week 3',
  problems: ['incline-up', 'slip-or-tip'].map((id) => asSetProblem(exampleFile(id))),
};
const lessonsFor = (student) => set.problems.map((_, i) => lessonsOf(problemFor(set, i, student).file, set.level)[0]);

/** Through the saved page, as a lecturer gets it. */
function rowOf(student, attemptAt = (lesson) => allChecked(lesson, faultless(lesson)), worker = student) {
  const lessons = lessonsFor(worker);
  const page = markedPage({ varignonHandIn: 1, student, set, attempts: lessons.map(attemptAt) }, lessons);
  return markRow(readHandIn(page), 'work.html');
}

describe('varied givens', () => {
  test('follow the name, however it is typed, and differ between students', () => {
    const files = ['Student 1', ' student  1', 'Student 2'].map((name) => problemFor(set, 0, name).file);
    expect(files[1]).toEqual(files[0]);
    expect(files[2]).not.toEqual(files[0]);
  });

  test.each(chapters().flatMap(({ examples }) => examples))(
    'of $id keep within the spread, and can be practised',
    ({ file }) => {
      const varied = variedFile(file, 5, 0.2);
      const before = givensOf(file);
      for (const { key, amount } of givensOf(varied)) {
        const { amount: was } = before.find((given) => given.key === key);
        // Rounding adds a little.
        expect(Math.abs(amount - was)).toBeLessThanOrEqual(0.24 * Math.abs(was));
      }
      expect(varied).not.toEqual(file);
      expect(lessonsOf(varied, 'drawing')).not.toEqual([]);
    },
  );
});

describe('handed-in work', () => {
  const POLYGON = 'polygon panel 0';

  test('that is faultless has full marks, and what is not begun has none', () => {
    expect(rowOf('A')).toMatchObject({ scores: [1, 1], mistakes: [], remarks: [] });
    expect(rowOf('A', () => ({}))).toMatchObject({
      scores: [0, 0],
      remarks: [expect.stringMatching(/not begun/), expect.anything()],
    });
  });

  test('is marked from its drawings, whatever marks it claims', () => {
    const forged = (lesson) =>
      Object.fromEntries(lesson.tasks.map(({ key }) => [key, { strokes: [], answers: {}, first: [] }]));
    expect(rowOf('A', forged)).toMatchObject({
      scores: [0, 0],
      remarks: [expect.stringMatching(/claims more/), expect.anything()],
    });
  });

  test('copied from another student does not fit the numbers', () => {
    expect(Math.max(...rowOf('A', undefined, 'B').scores)).toBeLessThan(0.95);
  });

  test('is marked as it stood at the first check, and not as it was mended', () => {
    const mended = (lesson) => {
      const right = faultless(lesson);
      if (!right[POLYGON]) return {};
      const { answers } = right[POLYGON];
      const first = allChecked(lesson, {
        ...right,
        [POLYGON]: { ...right[POLYGON], answers: { ...answers, P: `-${answers.P}` } },
      });
      return { ...first, [POLYGON]: amended(first[POLYGON], { answers }) };
    };
    // Two for the free body, one each for the slip and the cone, and six for the triangle.
    expect(rowOf('A', mended)).toMatchObject({ scores: [9 / 10, 0], mistakes: ['Sign slip'] });
  });

  test('that an earlier release saved is marked against the same numbers', () => {
    const page = readFileSync('test/fixtures/version-2/hand-in.txt', 'utf8');
    expect(markRow(readHandIn(page), 'work.html')).toMatchObject({ student: 'Student 1', scores: [1, 1], remarks: [] });
  });

  test('makes a table, in which a name stays text', () => {
    const lines = csv(markTable([rowOf('b'), rowOf('=1+1', () => ({})), rowOf('B')])).split('\r\n');
    expect(lines[0]).toContain('"1. Up an inclined plane (%)","2. Slip or tip? (%)","Mean (%)"');
    expect(lines[1]).toMatch(/^"'=1\+1","work.html",0,0,0,/);
    expect(lines[2]).toBe('"b","work.html",100,100,100,,"handed in more than once"');
  });

  test('that is no marked page, is damaged, or is too new is refused by name', () => {
    expect(() => readHandIn('<html>')).toThrow(/no drawings/);
    expect(() => readHandIn('<meta name="varignon-hand-in" content="abcd">')).toThrow(/damaged/);
    expect(() => readSet({ ...set, varignonSet: 2 })).toThrow(/newer version/);
    expect(() => readSet({ ...set, problems: [set.problems[0], { file: {} }] })).toThrow(/Problem 2/);
  });
});
