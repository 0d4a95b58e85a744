import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { audit } from './audit';
import { button, figure, openApp, openTab } from './support';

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

async function reply(page: Page, answer: string) {
  const form = lesson(page).locator('form');
  const field = form.getByRole('textbox');
  if (await field.count()) await press(page, field, answer);
  else await press(page, form.getByRole('button', { name: answer, exact: true }));
  return form.getByRole('status');
}

/** Works the cut on the screen as a student would, with branch 3 open and branch 5 closed. */
async function cutByHand(page: Page) {
  const tex = (await lesson(page).locator('annotation').textContent())!.replaceAll('{,}', '');
  const terms = [/\\ge ([\d.]+)/, /([+-] [\d.]+)\\,x_/, /([+-] [\d.]+)\\,\{\(1 - x_\{\\text\{3/];
  return terms.reduce((sum, term) => sum + Number(term.exec(tex)?.[1].replace(' ', '') ?? 0), 0).toFixed(2);
}

const WALKS = [
  { number: 1, pages: 4, answers: { 1: '5', 2: '3', 3: '68' }, end: '{3} is the lowest' },
  { number: 2, pages: 5, answers: { 2: '5', 3: cutByHand }, end: 'LI meets LS at 31.64 kW' },
  { number: 3, pages: 6, answers: { 4: '25.94' }, end: 'priced 4 of 190 topologies, and found 466.13 kW' },
  { number: 4, pages: 4, answers: { 3: '0.73' }, end: 'reaches 139.55 kW' },
  { number: 5, pages: 5, answers: { 1: '3' }, end: 'the limits meet at 58.34 kW' },
];

for (const { number, pages, answers, end } of WALKS) {
  test(`lesson ${number} is walked by keyboard, and rewinds to the same screens`, async ({ page }) => {
    await page.goto(`./#learn/${number}`);
    await expect(lesson(page)).toBeVisible({ timeout: 60_000 });
    const screens = [];
    for (let at = 1; at <= pages; at++) {
      await expect(lesson(page)).toContainText(`Page ${at} of ${pages}`);
      const answer = answers[at];
      if (answer) {
        await expect(await reply(page, '1')).toContainText('Not yet');
        await expect(
          await reply(page, typeof answer === 'string' ? answer : await answer(page)),
        ).toContainText('Right');
      }
      if (number === 4) {
        const marked = await page.locator('.landscape-plot .landscape-invalid').count();
        expect(marked > 0).toBe(at === 2 || at === 3);
        if (at === 3)
          await expect(page.locator('.landscape-readout')).toContainText(/7, 9, 14, 32, 37.*too high/);
      }
      if (at === 3) await audit(page, 'Lessons', '.lessons');
      screens.push(await screen(page));
      if (at < pages) await press(page, button(page, 'Next'));
    }
    const asked = Object.keys(answers).length;
    await expect(lesson(page)).toContainText(end);
    await expect(lesson(page)).toContainText(`Right answers: ${asked} of ${asked}`);
    for (const [k, before] of screens.toReversed().slice(1).entries()) {
      await page.keyboard.press(k % 2 ? 'PageUp' : 'ArrowLeft');
      await expect.poll(() => screen(page)).toEqual(before);
    }
  });
}

test("a lesson leaves the user's own work alone", async ({ page }) => {
  await openApp(page);
  const loss = await figure(page, 'loss').innerText();
  await openTab(page, 'Learn');
  await expect(page.getByRole('link', { name: /Why radial/ })).toBeVisible();
  await audit(page, 'Lessons', '.lessons');
  await press(page, page.getByRole('link', { name: /Why radial/ }));
  await expect(page).toHaveURL(/#learn\/1$/);
  await press(page, button(page, '2'));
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
    await press(page, button(page, 'Set the lowest estimate'));
    await press(page, price);
    await expect(standing).toContainText(new RegExp(`(so far:|kW at pick) ${picks}`));
  }
  await expect(standing).toContainText('You proved 31.64 kW');
  await expect(truths).toHaveCount(5);
  await press(page, button(page, 'Take back'));
  await expect(standing).toContainText(`so far: ${picks - 1}`);
  await audit(page, 'Lessons', '.lessons');
});
