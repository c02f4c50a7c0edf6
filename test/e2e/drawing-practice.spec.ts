import { readFileSync } from 'node:fs';
import { button, drag, enter, expect, field, setRulerTo, test } from './app';
import { checkAndGoOn, degrees, drawTriangle, figureOf, from, marking } from './student';

const region = (page, name) => page.getByRole('region', { name, exact: true });

/** The instruments, worked on an example's figure in its own coordinates. */
function student(page, example) {
  let on = null;
  const click = (point) => page.mouse.click(on(point).x, on(point).y);
  return {
    click,
    look: async (key) => {
      on = await figureOf(page, example, key);
    },
    drag: (start, end) => drag(page, on(start), on(end)),
    arrow: (start, angle, size) => drag(page, on(start), on(from(start, angle, size))),
    /** Sets the parallel ruler to a force's arrow, and rules it through a point. */
    async parallel(onArrow, through) {
      await click(onArrow);
      await click(through);
    },
  };
}

/** Sets the ruler to the line that the student ruled for one force, and to the figure's arrow for any other. */
const rulerFor = (hand, own, point) => async (page, name) => {
  if (name !== own) return setRulerTo(page, name);
  await hand.look('polygon');
  await hand.click(point);
};

for (const [way, slip, verdict, mark] of [
  ['rightly', 180, 'Right.', '100 %'],
  ['with its foot slipping the wrong way', 0, 'Slip the wrong way.', '91 %'],
]) {
  test(`the ladder is drawn ${way}`, async ({ page }) => {
    const [hand, rise] = [student(page, 'ladder'), 2 * Math.sqrt(3)];
    const [foot, middle, top, meeting] = [
      [0, 0],
      [1, rise / 2],
      [2, rise],
      [1, rise],
    ];
    await page.goto('/#example=ladder&mode=practise');
    await expect(region(page, 'Task')).toContainText('Worth 2 marks');
    await hand.look('free');
    await hand.arrow(middle, 270, 0.9);
    await hand.arrow(top, 180, 0.8);
    await hand.arrow(foot, 90, 0.9);
    await hand.arrow(foot, 0, 0.6);
    await checkAndGoOn(page, 'Right.');
    await hand.arrow([-0.1, 0.15], slip, 0.5);
    await expect(page.getByRole('list', { name: 'What your drawing says' })).toContainText(
      slip ? 'to the left' : 'to the right',
    );
    await checkAndGoOn(page, verdict);
    await hand.parallel([1, rise / 2 - 0.4], middle);
    await hand.parallel([2.4, rise], top);
    await hand.click(meeting);
    await checkAndGoOn(page, 'Right.');
    await hand.drag(foot, meeting);
    await checkAndGoOn(page, 'Right.');
    const ruler = rulerFor(hand, 'A', [0.7, 0.7 * rise]);
    await drawTriangle(page, 50, [1, 3], [270, 300], ['A', degrees(Math.atan(rise))], ['B', 180], ruler);
    await checkAndGoOn(page, 'Right.');
    await page.getByRole('textbox', { name: /^Answer/ }).fill('86.6/300');
    await checkAndGoOn(page, 'Right.', 'Finish');
    await expect(region(page, 'Your mark')).toContainText(mark);
  });
}

for (const [way, side, verdict, mark] of [
  ['rightly', 1, 'Right.', '100 %'],
  ['on the wrong tangent', -1, 'The wrong tangent.', '91 %'],
]) {
  test(`the bell crank is drawn ${way}`, async ({ page }) => {
    const [hand, meeting] = [student(page, 'bell-crank'), [180, 120]];
    await page.goto('/#example=bell-crank&mode=practise');
    await hand.look('free');
    await hand.arrow([180, 0], 270, 50);
    await hand.arrow([0, 120], 180, 50);
    await hand.arrow([0, 0], 40, 50);
    await checkAndGoOn(page, 'Right.');
    await hand.arrow([-20, 70], 0, 40);
    await checkAndGoOn(page, 'Right.');
    await enter(page, 'Radius', '50*sin(atan(0.2))');
    await hand.click([0, 0]);
    await checkAndGoOn(page, 'Right.');
    await hand.parallel([180, -25], [180, 0]);
    await hand.parallel([-25, 120], [0, 120]);
    await hand.click(meeting);
    await checkAndGoOn(page, 'Right.');
    const angle = degrees(Math.atan2(120, 180) + side * Math.asin(9.8 / Math.hypot(180, 120)));
    await hand.drag(meeting, from([0, 0], angle - 90 * side, 9.8));
    await button(page, 'Check my work').click();
    await expect(marking(page)).toContainText(verdict);
    await button(page, 'Next').click();
    const ruler = rulerFor(hand, 'R', from(meeting, angle, -70));
    const [, tension] = await drawTriangle(page, 20, [-4, 3], [270, 100], ['R', angle], ['T', 180], ruler);
    expect(tension).toBeCloseTo(side > 0 ? 136.2 : 165.8, 0);
    await checkAndGoOn(page, side > 0 ? 'Right.' : 'Consistent.', 'Finish');
    await expect(region(page, 'Your mark')).toContainText(mark);
  });
}

test('the cabinet is drawn as tipping, once slipping has been named as wrong', async ({ page }) => {
  const [hand, corner, meeting] = [student(page, 'slip-or-tip'), [0.8, 0], [0.4, 1.2]];
  const draw = async (slipsFirst) => {
    await hand.look('free');
    await hand.arrow([0.4, 0.9], 270, 0.4);
    await hand.arrow([-0.4, 1.2], 0, 0.4);
    await hand.arrow([0.5, 0], 100, 0.4);
    await checkAndGoOn(page, 'Right.');
    if (slipsFirst) {
      await hand.arrow([0.2, 0.1], 0, 0.3);
      await button(page, 'Check my work').click();
      await expect(marking(page)).toContainText('−1 Not how it gives way.');
    }
    await button(page, 'Mark').click();
    await hand.click(corner);
    await expect(marking(page)).toBeHidden();
    await checkAndGoOn(page, 'tips to the right');
    await hand.parallel([0.4, 0.72], [0.4, 0.9]);
    await hand.parallel([-0.15, 1.2], [0, 1.2]);
    await hand.click(meeting);
    await checkAndGoOn(page, 'Right.');
    await hand.drag(corner, meeting);
    await checkAndGoOn(page, 'Right.');
    const ruler = rulerFor(hand, 'R', [0.7, 0.3]);
    const [push] = await drawTriangle(
      page,
      100,
      [-1, 3],
      [270, 55 * 9.81],
      ['P', 0],
      ['R', degrees(Math.atan2(1.2, -0.4))],
      ruler,
    );
    expect(push).toBeCloseTo((55 * 9.81 * 0.4) / 1.2);
    await checkAndGoOn(page, 'Right.', 'Finish');
  };
  await page.goto('/#example=slip-or-tip&mode=practise');
  await draw(true);
  await expect(region(page, 'Your mark')).toContainText('10 of 11 marks');
  await button(page, 'Same numbers again').click();
  await draw(false);
  await expect(region(page, 'Your mark')).toContainText('100 %');
  const givens = await region(page, 'The problem').textContent();
  await button(page, 'Start again with new numbers').click();
  await expect(region(page, 'The problem')).not.toHaveText(givens);
  await expect(region(page, 'Task')).toContainText('Free the wardrobe');
});

test('a cone’s edge is ruled with the protractor', async ({ page }) => {
  const [hand, rise] = [student(page, 'ladder-climbed'), from([0, 0], 62, 6)];
  await page.goto('/#example=ladder-climbed&mode=practise');
  await hand.look('free');
  await hand.arrow([0, 0], 90, 1);
  await checkAndGoOn(page, 'A force is missing.');
  await hand.arrow([0, 0.2], 180, 0.7);
  await hand.arrow([rise[0] - 0.2, rise[1]], 270, 0.7);
  await checkAndGoOn(page, 'Right.');
  await hand.arrow([0, 0], 90 + degrees(Math.atan(0.35)), 3);
  await button(page, 'Check my work').click();
  await expect(marking(page)).toContainText('Friction on the wrong side.');
  await enter(page, 'Angle', '90 - atan(0.35)');
  await hand.click([0, 0]);
  await checkAndGoOn(page, 'leans against the slip');
});

test('an embedded exercise shows no answer, and no way to one', async ({ page }) => {
  await page.goto('/#example=bell-crank');
  await button(page, 'Share').click();
  await button(page, 'Course page').click();
  await page.getByRole('checkbox', { name: 'As an exercise' }).check();
  const [, source] = /src="([^"]+)"/.exec(await field(page, 'Link').inputValue());
  await page.goto('about:blank');
  await page.goto(source.replaceAll('&#38;', '&'));
  await expect(region(page, 'Task')).toContainText('Free the crank');
  await expect(page.locator('body')).not.toContainText('136');
  for (const name of ['Build', 'Present', 'Check', 'Course', 'Share']) await expect(button(page, name)).toHaveCount(0);
});

test('a lecturer sets problems as one link, and gets a table of the work handed in', async ({ page }) => {
  await page.goto('/#course');
  await button(page, 'Set problems').click();
  await enter(page, 'Title of the set', 'Week 3');
  for (const label of ['Slip or tip?', 'Up an inclined plane'])
    await page.getByRole('combobox', { name: 'Add another problem' }).selectOption({ label });
  await page.goto(await field(page, 'Link to the set').inputValue());
  const [files, givens] = [[], []];
  for (const name of ['Student 1', '<b>Student 2']) {
    await enter(page, 'Your name', name);
    await page.getByRole('button', { name: '1. Slip or tip?' }).click();
    givens.push(await region(page, 'The problem').textContent());
    const { x, y, width, height } = await page.locator('.diagram.space .canvas').boundingBox();
    await drag(page, { x: x + 40, y: y + height / 2 }, { x: x + width / 8, y: y + height / 2 });
    await checkAndGoOn(page, 'A force is missing.');
    await page.reload();
    await button(page, 'All problems').click();
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save my work to hand in').click()]);
    files.push([saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')]);
    await button(page, 'I am someone else').click();
  }
  expect(givens[0]).not.toBe(givens[1]);
  const dataTransfer = await page.evaluateHandle(
    (pages) => {
      const data = new DataTransfer();
      for (const [name, text] of pages) data.items.add(new File([text], name, { type: 'text/html' }));
      return data;
    },
    [...files, ['notes.html', '<p>']],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText('notes.html was not marked');
  await expect(region(page, 'Week 3').getByRole('row')).toHaveText([
    /Student/,
    /^<b>Student 2.*A force is missing/,
    /^Student 1/,
  ]);
  const [table] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  expect(readFileSync(await table.path(), 'utf8')).toContain(
    '"Student 1","student-1-week-3.html",0,0,0,"A force is missing',
  );
});
