import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { workFragment } from '../../src/core/io/course/work';
import { bundled } from '../support/cases';
import { audit } from './audit';
import { button, enter, figure, openApp, openTab, reload } from './support';

const lesson = (page: Page) => page.getByTestId('lesson');
const screen = (page: Page) =>
  lesson(page).evaluate((element: HTMLElement) => [
    element.innerText,
    ...[...element.querySelectorAll('.landscape-plot [transform]')].map((mark) => mark.getAttribute('class')),
  ]);

/** Reaches a control by the Tab key alone, and works it. */
async function press(page: Page, control: ReturnType<Page['locator']>, typed = '') {
  for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
    expect(tabs).toBeLessThan(80);
    const after = await control.evaluate(
      (element) =>
        document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    await page.keyboard.press(after ? 'Tab' : 'Shift+Tab');
  }
  if (typed) {
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(typed);
  }
  await page.keyboard.press('Enter');
}

async function reply(page: Page, k: number, answer: string) {
  const form = lesson(page).locator('form').nth(k);
  await expect(form).toBeVisible();
  const field = form.getByRole('textbox');
  if (await field.count()) {
    await field.fill(answer);
    await field.press('Enter');
  } else await form.getByRole('button', { name: answer, exact: true }).press('Enter');
  return form.getByRole('status');
}

/** Works the cut on the screen as a student would, with branch 3 open and branch 5 closed. */
async function cutByHand(page: Page) {
  const tex = (await lesson(page).locator('annotation').textContent())!.replaceAll('{,}', '');
  const terms = [/\\ge ([\d.]+)/, /([+-] [\d.]+)\\,x_/, /([+-] [\d.]+)\\,\{\(1 - x_\{\\text\{3/];
  return terms.reduce((sum, term) => sum + Number(term.exec(tex)?.[1].replace(' ', '') ?? 0), 0).toFixed(2);
}

/** Each page's answers, in order. */
const WALKS = [
  { pages: [['5'], ['3', '70.1 %'], ['68'], []], end: '{3} is the lowest' },
  { pages: [[], ['5'], [cutByHand], [], []], end: 'LI meets LS at 31.64 kW' },
  { pages: [[], [], [], ['25.94'], [], []], end: 'priced 4 of 190 topologies, and found 466.13 kW' },
  { pages: [[], ['1.14'], ['0.73'], []], end: 'reaches 139.55 kW' },
  { pages: [['{3}', '18.19'], [], [], [], []], end: 'the limits meet at 58.34 kW' },
];

test('the lessons are walked one after another, and the list shows them done', async ({ page }) => {
  await page.goto('./#learn');
  await page.getByRole('link', { name: 'Start lesson 1' }).click();
  for (const [k, { pages, end }] of WALKS.entries()) {
    await expect(page).toHaveURL(new RegExp(`#learn/${k + 1}$`));
    for (const [at, answers] of pages.entries()) {
      // The count comes once the whole lesson is worked out. Lesson 4 is read before that.
      await expect(lesson(page)).toContainText(`Page ${at + 1}${k === 3 ? '' : ` of ${pages.length}`}`);
      for (const [q, answer] of answers.entries()) {
        await expect(await reply(page, q, answer === '{3}' ? '{1}' : '1')).toContainText('Not yet');
        await expect(
          await reply(page, q, typeof answer === 'string' ? answer : await answer(page)),
        ).toContainText('Right');
      }
      if (k === 3) {
        await expect(page.getByTestId('landscape')).toContainText(
          at === 1 || at === 2 ? 'Invalid cut' : 'No estimate above',
        );
        if (at === 2)
          await expect(page.locator('.landscape-readout')).toContainText(/7, 9, 14, 32, 37.*too high/);
      }
      if (at < pages.length - 1) await page.keyboard.press('PageDown');
    }
    const asked = pages.flat().length;
    await expect(lesson(page)).toContainText(end);
    await expect(lesson(page)).toContainText(`Right answers: ${asked} of ${asked}`);
    await lesson(page)
      .getByRole('link', { name: /Next lesson|Back to the lessons/ })
      .click();
    if (k === WALKS.length - 1) await page.goto('./#learn');
  }
  await expect(page.getByRole('link', { name: /Done/ })).toHaveCount(WALKS.length);
  await audit(page, 'Lessons', '.lessons');
});

test('a lesson is worked by the keyboard, rewinds, and is continued after a reload', async ({ page }) => {
  await page.goto('./#learn/1');
  await expect(lesson(page)).toContainText('Page 1 of 4');
  await press(page, lesson(page).getByRole('textbox'), '5');
  await expect(lesson(page)).toContainText('any will do: 5 ways');
  const first = await screen(page);
  await page.keyboard.press('PageDown');
  await expect(button(page, 'Next')).toBeFocused();
  await press(page, page.getByRole('group', { name: 'Open switches' }).getByRole('button', { name: '3' }));
  await expect(lesson(page)).toContainText('Open {3} Radial Loss 31.64 kW');
  await audit(page, 'Lessons', '.lessons');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => screen(page)).toEqual(first);

  for (let turns = 0; turns < 3; turns++) await page.keyboard.press('ArrowRight');
  await button(page, 'Answer the question on page 2').click();
  await page.getByRole('link', { name: 'All lessons' }).click();
  await reload(page);
  await expect(page.getByRole('link', { name: /Why radial/ })).toContainText('Right answers: 1 of 4');
  await page.getByRole('link', { name: 'Continue lesson 1, page 2' }).click();
  await expect(lesson(page)).toContainText('The open point sets the loss');
});

test('set lessons tell what happens on their feeder, and keep an unchecked answer', async ({ page }) => {
  const work = {
    title: 'Quiz',
    case: bundled('feeder16'),
    task: 'lessons',
    lessons: [4],
    settings: {},
    spread: null,
    checked: false,
  } as const;
  await page.goto(`./${workFragment(work)}`);
  await enter(page, 'Your name or student number', 'Ana');
  await expect(page.locator('.lesson-list a')).toHaveCount(1);
  await page.getByRole('link', { name: 'Start lesson 4' }).click();
  await expect(lesson(page)).toContainText('Page 1 of 4');
  await button(page, 'Next').click();
  await button(page, 'Next').click();
  await expect(lesson(page)).toContainText(/Right, but not proven.*truly loses 466.13 kW/s);
  // Turning the page keeps what was typed.
  await lesson(page).getByRole('textbox').fill('0');
  await page.keyboard.press('PageDown');
  await expect(lesson(page)).toContainText('Answered: 1 of 2');
  await page.keyboard.press('PageUp');
  await expect(lesson(page).locator('form').getByRole('status')).toHaveText('Answer saved');
});

test("a lesson leaves the user's own work alone", async ({ page }) => {
  await openApp(page);
  const loss = await figure(page, 'loss').innerText();
  await openTab(page, 'Learn');
  await page.getByRole('link', { name: /Why radial/ }).click();
  await expect(page).toHaveURL(/#learn\/1$/);
  await button(page, '2').click();
  await expect(lesson(page)).toContainText('Open {2} Radial');
  await openTab(page, 'Feeder');
  await expect(figure(page, 'loss')).toHaveText(loss, { useInnerText: true });
});

test('three cuts: only the valid ones prove', async ({ page }) => {
  await page.goto('./#learn');
  await page.getByRole('tab', { name: /Three cuts/ }).click();
  const panel = (name: string) => page.getByRole('region', { name, exact: true });
  await expect(panel('classic')).toContainText('Proves 466.13 kW', { timeout: 60_000 });
  await expect(panel('benders')).toContainText('Proves 466.13 kW');
  await expect(panel('ferreira')).toContainText('466.13 kW, not proven');
  await page.getByRole('slider', { name: /Iterations shown/ }).press('End');
  await expect(panel('classic').getByRole('definition').nth(1)).toHaveText(/^466\.\d\d kW$/);
  for (const name of ['classic', 'benders']) await expect(panel(name)).toContainText('No estimate above');
  await audit(page, 'Lessons', '.lessons');
});

test('the student plays the master to a proof, and takes a pick back', async ({ page }) => {
  await page.goto('./#learn');
  await page.getByRole('tab', { name: 'Be the master' }).click();
  const standing = page.getByTestId('standing');
  const price = button(page, 'Price this topology');
  await press(page, button(page, '3'));
  await expect(price).toBeDisabled();
  const truths = page.locator('.landscape-plot .landscape-truth');
  await expect(page.locator('.landscape-readout')).toContainText('Open {1}: not priced yet');
  await expect(truths).toHaveCount(0);
  let picks = 0;
  while (!(await standing.innerText()).includes('You proved')) {
    expect(++picks).toBeLessThan(8);
    await button(page, 'Set the lowest estimate').press('Enter');
    await price.press('Enter');
    await expect(standing).toContainText(new RegExp(`(so far:|kW at pick) ${picks}`));
  }
  await expect(standing).toContainText('You proved 31.64 kW');
  await expect(truths).toHaveCount(5);
  await press(page, button(page, 'Take back'));
  await expect(standing).toContainText(`so far: ${picks - 1}`);
  await audit(page, 'Lessons', '.lessons');
});
