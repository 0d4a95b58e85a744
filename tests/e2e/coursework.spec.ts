import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Browser, Page } from '@playwright/test';
import { importTextCase } from '../../src/core/io/import';
import { parseWork, serializeWork } from '../../src/core/io/course/work';
import { drawnCase } from '../../src/core/model/student';
import { solveCircuit } from '../support/circuit';
import { CAMPUS, fileOf } from '../support/coursework';
import { audit } from './audit';
import { button, dropFiles, enter, figure, openApp, openTab, reload } from './support';

const campus = importTextCase(Object.entries(CAMPUS).map(([name, text]) => fileOf(name, text))).case;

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
  await button(page, 'Make the link').click();
  await expect(page.getByTestId('made-work')).toContainText(/cannot be set on this feeder.*not radial/);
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
      new RegExp(`Week <1>[^]*${name}[^]*What percentage[^]*${Number(saving.toFixed(1))} %`),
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
