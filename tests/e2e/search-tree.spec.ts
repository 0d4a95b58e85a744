import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { assign, solve } from '../../src/index';
import { bundled } from '../support/cases';
import { audit } from './audit';
import { button, enter, openApp, openTab } from './support';

const sentence = (page: Page) => page.getByTestId('learn-sentence');
const solvedNodes = (page: Page) => page.locator('.tree-node[data-solved=true]');
const ended = (page: Page) => expect(page.getByTestId('learn-place')).toHaveText(/^Step \d+ of \d+$/);

async function openSearch(page: Page) {
  await openApp(page);
  await openTab(page, 'Learn');
  await openTab(page, 'Step through');
  await button(page, 'Real search').click();
  await ended(page);
}

async function press(page: Page, key: string, times = 1) {
  for (let k = 0; k < times; k++) await page.keyboard.press(key);
}

test('the tree drawn has exactly the nodes of the run, on each case that is offered', async ({ page }) => {
  await openSearch(page);
  const cases = page.getByRole('combobox', { name: 'Case taught' });
  await expect(cases).toHaveValue('feeder33');
  const names = await cases
    .locator('option')
    .evaluateAll((all) => all.flatMap((one: any) => one.value || []));
  expect(names).toEqual(['ring5', 'feeder16', 'feeder33', 'feeder69', 'feeder33-day', 'rbts2']);
  for (const name of names) {
    await cases.selectOption(name);
    const { nodes, open } = await solve(bundled(name), { threads: 1 });
    await ended(page);
    await button(page, 'Last step').click();
    await expect(sentence(page)).toContainText(`The best opens ${open!.join(', ')},`);
    await expect(solvedNodes(page)).toHaveCount(nodes!);
    await expect(page.getByTestId('learn-nodes')).toHaveText(String(nodes));
    await expect(page.getByTestId('learn-left')).toHaveText('0');
  }
});

test('the keys step through the real search, and rewind to the same screen', async ({ page }) => {
  await openSearch(page);
  await expect(sentence(page)).toContainText('50,751 radial topologies');
  await press(page, 'Shift+ArrowRight');
  await expect(sentence(page)).toContainText('Node 1, the root');
  await press(page, 'ArrowRight', 2);
  await expect(page.locator('.modes-pie[data-partly=true]').first()).toBeVisible();
  await expect(page.getByRole('region', { name: 'Section' })).toContainText(
    /the LP counts .* truly .*New cut/s,
  );
  // The chart library numbers its elements afresh.
  const screen = async () =>
    (await page.getByTestId('learn-screen').innerHTML()).replace(/recharts[\w-]*[\d_][\w-]*/g, '');
  const before = await screen();
  await audit(page, 'a cut of the real search', '.learn');

  await press(page, 'End');
  await solvedNodes(page).first().click();
  await press(page, 'ArrowDown', 3);
  await expect(page.getByTestId('tree-account')).toContainText(
    /bus \d+ is fed through branch \d+.*past the cut-off/,
  );
  await press(page, 'Home');
  await expect(solvedNodes(page)).toHaveCount(0);
  await press(page, 'Shift+ArrowRight', 2);
  await press(page, 'Shift+ArrowLeft');
  await press(page, 'PageDown', 3);
  await press(page, 'ArrowLeft');
  await expect.poll(screen).toBe(before);

  await page.setViewportSize({ width: 375, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await button(page, 'Textbook loop').click();
  await expect(page.getByTestId('learn-place')).toHaveText(/^Iteration 1 of/);
});

test('lesson 6 is answered from its pages, and leads to the search that it tells of', async ({ page }) => {
  const lesson = page.getByTestId('lesson');
  const figuresIn = async (text: Promise<string>) =>
    (await text)
      .replaceAll(',', '')
      .match(/\d+(\.\d+)?/g)
      ?.map(Number) ?? [];
  const bounds = () =>
    figuresIn(
      lesson
        .locator('[data-kind=closed] b')
        .allInnerTexts()
        .then((all) => all.join(' ')),
    );
  const workings: (((asked: number[]) => number | Promise<number>) | null)[] = [
    () => 10,
    null,
    ([truly, counted, weight]) => weight * (truly - counted),
    ([lower, upper]) => 100 * (1 - lower / upper),
    async ([cutoff]) => (await bounds()).filter((bound) => bound >= cutoff).length,
    async () => (await figuresIn(lesson.getByRole('row', { name: /dropping/ }).innerText()))[0] / 507.51,
  ];
  await page.goto('./#learn/6');
  await expect(lesson).toContainText('50,751 radial topologies');
  for (const [at, work] of workings.entries()) {
    await expect(lesson).toContainText(`Page ${at + 1} of 6`);
    if (work) {
      const answer = await work(await figuresIn(lesson.locator('form strong').innerText()));
      await lesson.getByRole('textbox').fill(answer.toFixed(2));
      await press(page, 'Enter');
    }
    await press(page, 'PageDown');
  }
  await expect(lesson).toContainText('Right answers: 5 of 5');
  const [, nodes] = /in (\d+) nodes/.exec(await lesson.innerText())!;
  await button(page, 'Step through this search').click();
  await ended(page);
  await button(page, 'Last step').click();
  await expect(solvedNodes(page)).toHaveCount(Number(nodes));
});

test('a link to set work opens the real search on its feeder and limit, which the student cannot change', async ({
  page,
}) => {
  const [source, vMinPu] = [{ ...bundled('feeder33'), name: 'Campus' }, 0.94];
  const { fragment } = await assign(source, { task: 'tree', vMinPu });
  const { nodes, open } = await solve(source, { vMinPu, threads: 1 });
  await page.goto(`./${fragment}`);
  await enter(page, 'Your name or student number', 'Ana');
  await ended(page);
  await expect(page.getByRole('combobox', { name: 'Case taught' })).toHaveCount(0);
  await expect(page.getByText('The least voltage is set at 0.940 pu.')).toBeVisible();
  await button(page, 'Last step').click();
  await expect(sentence(page)).toContainText(`The best opens ${open!.join(', ')},`);
  await expect(solvedNodes(page)).toHaveCount(nodes!);
});
