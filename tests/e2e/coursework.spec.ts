import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import type { Browser, Page } from '@playwright/test';
import { importTextCase } from '../../src/core/io/import';
import { parseWork, serializeWork, workFragment } from '../../src/core/io/course/work';
import { drawnCase } from '../../src/core/model/student';
import { bundled } from '../support/cases';
import { solveCircuit } from '../support/circuit';
import { CAMPUS, fileOf, handInOf } from '../support/coursework';
import { audit } from './audit';
import { button, dropFiles, enter, figure, openApp, openTab, reload } from './support';

const campus = importTextCase(Object.entries(CAMPUS).map(([name, text]) => fileOf(name, text))).case;

const twoLessons = {
  title: 'Week 2',
  case: campus,
  task: 'lessons',
  lessons: [1, 2],
  settings: {},
  spread: null,
  checked: true,
} as const;

async function saved(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

async function handIn(page: Page) {
  await button(page, 'Hand in').click();
  return saved(page, 'Save the file');
}

async function sit(browser: Browser, link: string, name: string) {
  const page = await (await browser.newContext()).newPage();
  await page.goto(link);
  await enter(page, 'Your name or student number', name);
  await expect(page.getByTestId('student')).toHaveText(name);
  return page;
}

test('a lecturer sets work on their own feeder, two students answer, reload and hand in, and both are marked', async ({
  page,
  browser,
}) => {
  await openApp(page);
  await dropFiles(page, CAMPUS);
  await button(page, 'Open feeder').click();
  await page.goto('./#learn/set');
  await page.getByRole('textbox', { name: 'Title' }).fill('Week <1>');
  await enter(page, 'Seed', '7');
  await page.getByText('Scenarios, start and voltage limit').click();
  await enter(page, 'Start with these open', 'f');
  const second = page.getByRole('checkbox', { name: /^2\./ });
  await second.check();
  await button(page, 'Make the link').click();
  await expect(page.getByTestId('made-work')).toContainText(/cannot be set on this feeder.*not radial/);
  await expect(page.getByTestId('made-work').getByRole('alert')).toHaveText([/^Lessons 1, 2/]);
  await second.uncheck();
  await enter(page, 'Start with these open', '');
  await button(page, 'Make the link').click();
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();
  const work = parseWork(link);
  expect(work.case.buses.map(({ id }) => id)).toEqual(campus.buses.map(({ id }) => id));

  // Ana works the saving out on her own loads, by the independent circuit solver, and Ben copies her.
  const lossKw = (open: string[]) => solveCircuit(drawnCase(work, 'Ana Lima', 0), open)!.lossKw;
  const saving =
    100 * (1 - Math.min(...['a', 'b', 'c', 'd', 'e'].map((id) => lossKw([id, 'g']))) / lossKw(['f', 'g']));
  const files: Record<string, string> = {};
  for (const [name, verdict] of [
    ['Ana Lima', 'Right'],
    ['2027002', 'Not yet'],
  ]) {
    const student = await sit(browser, link, name);
    await student
      .getByRole('link', { name: /Why radial/ })
      .first()
      .click();
    const ask = async (question: RegExp, answer: string) => {
      const form = student.getByRole('form', { name: question });
      await form.getByRole('textbox').fill(answer);
      await form.getByRole('textbox').press('Enter');
      return form;
    };
    await ask(/How many branches/, '2');
    await button(student, 'Next').click();
    const form = await ask(/What percentage/, saving.toFixed(1));
    await reload(student);
    await expect(form.getByRole('textbox')).toHaveValue(String(Number(saving.toFixed(1))));
    await expect(form.getByRole('status')).toContainText(verdict);
    files[`${name}.json`] = await handIn(student);
    await button(student, 'Print').click();
    await expect(student.frameLocator('iframe').locator('main')).toContainText(
      new RegExp(
        `Week <1>[^]*${name}[^]*\\[1.saving\\] With[^]*${Number(saving.toFixed(1))} %[^]*not answered`,
      ),
    );
    await button(student, 'Close').click();
    await openTab(student, 'Feeder');
    await expect(figure(student, 'loss')).toContainText('202.68');
    await student.context().close();
  }

  await dropFiles(page, { ...files, 'copy.json': files['Ana Lima.json'], 'essay.txt': 'late' });
  const marks = page.getByRole('table', { name: 'Marks' });
  await expect(marks.getByRole('row', { name: /Ana Lima/ })).toContainText('2 of 4');
  await expect(marks.getByRole('row', { name: /2027002/ })).toContainText('1 of 4');
  await expect(page.getByTestId('not-marked')).toContainText(
    /essay.txt: This is not[^]*copy.json: It repeats/,
  );
  expect(await saved(page, 'Save as CSV')).toMatch(/\n2027002,1,4,25,1,,0,,[^]*\nAna Lima,2,4,50,1,,1,,/);
  await audit(page, 'marks', '.learn');
});

test('a game that comes as a file survives a reload, and earns its marks', async ({ page }) => {
  const settings = { method: 'benders' } as const;
  const game = {
    title: 'Game',
    case: campus,
    task: 'game',
    lessons: [],
    settings,
    spread: null,
    checked: true,
  } as const;
  await openApp(page);
  await dropFiles(page, { 'game.json': serializeWork(game) });
  await enter(page, 'Your name or student number', 'Cy');
  const [standing, price] = [page.getByTestId('standing'), button(page, 'Price this topology')];
  await expect(standing).toContainText('The solver finishes');
  await price.click();
  await expect(standing).toContainText('so far: 1');
  await reload(page);
  for (let picks = 1; !/You proved/.test(await standing.innerText()); picks++) {
    await expect(standing).toContainText(`so far: ${picks}`);
    await button(page, 'Set the lowest estimate').click();
    await price.click();
    await expect(standing).not.toContainText(`so far: ${picks}`);
  }
  await expect(standing).toContainText(/A draw|You win/);
  const file = await handIn(page);
  await dropFiles(page, { 'cy.json': file });
  await button(page, 'Mark it').click();
  await expect(page.getByRole('row', { name: /Cy/ })).toContainText('2 of 2');
  await expect(page.getByText('Check that its code is that of yours')).toBeVisible();
});

test('a student goes on from their own file, and is warned when the storage is full', async ({ page }) => {
  await openApp(page);
  // Two ties make two loops, and the longest path ends at the shop. The other answers are wrong.
  const answers = { '1.open': 2, '1.best': 'a', '1.saving': 1, '1.time': 1, '2.dearest': 'shop' };
  await dropFiles(page, { 'ana.json': handInOf(twoLessons, 'Ana', answers) });
  await button(page, 'Go on with it').click();
  await expect(page.getByRole('link', { name: /Why radial/ })).toContainText(/Done.*Right answers: 1 of 4/);
  await expect(page.getByRole('link', { name: /by hand.*pencil/ })).toContainText(/Started.*answers: 1 of 2/);
  await button(page, 'Hand in').click();
  await expect(page.getByRole('dialog')).toContainText('Still to answer: Lesson 2.');
  await button(page, 'Close').click();

  await page.evaluate(() => {
    for (let [size, key] = [1 << 22, 0]; size > 0; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await page.getByRole('link', { name: 'Continue lesson 2, page 1' }).click();
  await expect(page.getByText('Page 1 of 5')).toBeVisible();
  await button(page, 'Next').click();
  await button(page, 'Next').click();
  await enter(page, 'Your answer', '-12.5');
  await reload(page);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByRole('textbox', { name: 'Your answer' })).toHaveValue('-12.5');
  await button(page, 'Next').click();
  await expect(page.getByTestId('lesson')).toContainText('Several tie for the least');
  expect(JSON.parse(await handIn(page)).answers).toMatchObject({
    1: { '1.open': { value: 2 } },
    2: { '2.dearest': { value: 'shop' }, '2.cut': { value: -12.5 } },
  });
});

test('a dropped folder is marked, with a folder for each student in it', async ({ page }, info) => {
  const work = { ...twoLessons, lessons: [1] };
  const folder = info.outputPath('class');
  const files = {
    'ana/work.json': handInOf(work, 'Ana', { '1.open': 2 }),
    'ben/work.json': handInOf(work, 'Ben', { '1.open': 3 }),
    'ben/notes.txt': 'late',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  await page.goto('./#learn/marks');
  await expect(page.getByText('Drop your class’s files here')).toBeVisible();
  // Only a drag from outside the page can carry a folder.
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await expect(page.getByRole('row', { name: /Ana/ })).toContainText(/1 of 4.*class\/ana\/work.json/);
  await expect(page.getByRole('row', { name: /Ben/ })).toContainText(/0 of 4.*class\/ben\/work.json/);
  await expect(page.getByTestId('not-marked')).toContainText('class/ben/notes.txt');
});

test('lesson 3 says why LS rises, where it does', async ({ page }) => {
  await page.goto(`./${workFragment({ ...twoLessons, case: bundled('feeder16'), lessons: [3] })}`);
  await enter(page, 'Your name or student number', 'Ana');
  await page.getByRole('link', { name: 'Start lesson 3' }).click();
  const words = page.locator('.lesson-words');
  const pages = Number(/of (\d+)/.exec(await page.getByText(/Page 1 of/).innerText())![1]);
  let rises = 0;
  for (let at = 1; at < pages; at++) {
    const losses = await page.getByRole('table').locator('tbody td:last-child').allInnerTexts();
    const leastKw = Math.min(...losses.map(Number));
    const said = await words.innerText();
    const rose = Number(/LS(?:, the upper limit:| of| is) ([\d.]+) kW/.exec(said)![1]) > leastKw;
    expect(said.includes(`The best so far is still ${leastKw.toFixed(2)} kW`)).toBe(rose);
    rises += Number(rose);
    await button(page, 'Next').click();
  }
  expect(rises).toBeGreaterThan(0);
});
