import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { parseCase } from '../../src/index';
import { breaks, frozen } from '../released/match';
import { button, chooseCase, figure, openTab } from './support';

const links = frozen('links.json');

/** Fills a fresh profile as the release left it, on a page that does not start the app. */
async function openStored(page: Page) {
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./blank');
  await page.evaluate(async (stored) => {
    Object.assign(localStorage, stored.localStorage);
    for (const { name, version, stores } of stored.databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const [storeName, records] of Object.entries<object>(stores)) {
          const store = request.result.createObjectStore(storeName);
          for (const [key, record] of Object.entries(records)) store.put(record, key);
        }
      };
      await new Promise((done) => (request.onsuccess = done));
      request.result.close();
    }
  }, frozen('storage.json'));
  await page.goto('./');
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await page.getByRole('combobox', { name: 'Idioma' }).selectOption('en');
}

/** A fold's fields are loaded when it is first opened. */
async function unfold(page: Page, title: string) {
  const fold = page.locator('details', { has: page.locator('summary', { hasText: title }) });
  if ((await fold.getAttribute('open')) === null) await fold.locator('summary').click();
}

/** Fields by their labels: a choice's value or the text typed, or whether a box is ticked. */
async function expectFields(page: Page, fields: Record<string, string | boolean>, nth = 0) {
  for (const [label, value] of Object.entries(fields)) {
    const named = { name: new RegExp(`^${label}\\b`), includeHidden: true };
    const [box, choice, typed] = (['checkbox', 'combobox', 'textbox'] as const).map((role) =>
      page.getByRole(role, named),
    );
    if (typeof value === 'boolean') await expect(box.nth(nth), label).toBeChecked({ checked: value });
    else await expect(choice.or(typed).nth(nth), label).toHaveValue(value);
  }
}

async function expectRuns(page: Page, runs: RegExp[]) {
  await openTab(page, 'Runs');
  await expect(page.getByRole('row', { name: /Run \d+,/ })).toHaveText(runs);
}

/** The every-field case with one load changed, two switches moved, a lock, devices to place and a price. */
async function expectOwnWork(page: Page) {
  await expect(figure(page, 'loss')).toContainText('75.52 kW');
  await expect(page.getByText('branch a locked').first()).toBeVisible();
  await unfold(page, 'Place devices');
  await expectFields(page, {
    'Scenario shown': 'peak',
    'Capacitors, up to': '1',
    'Capacitor size': '300',
    'Generators, up to': '1',
    'Generator size': '400',
    'Generator output': '0.8',
    'Candidate buses': '3, 7',
  });

  await button(page, 'Save…').click();
  await page.getByRole('checkbox', { name: /switch state as today/ }).uncheck();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  await page.keyboard.press('Escape');
  const edited = frozen('cases.json')['every-field.json'].case;
  edited.buses[1].pKw = 175;
  expect(breaks(edited, parseCase(readFileSync(await file.path(), 'utf8')))).toEqual([]);

  await openTab(page, 'Plan');
  await expectFields(page, { 'Hours a year': '2000', 'Price of 1 MWh': '310', Currency: 'BRL' });
}

/** The 33-bus feeder with two switches moved, a lock, a budget set and limits on the run. */
async function expectBudgetWork(page: Page) {
  await expect(figure(page, 'loss')).toContainText('194.58 kW');
  await expect(page.getByText('branch 7 locked').first()).toBeVisible();
  await unfold(page, 'Locks and limits');
  await expectFields(page, {
    'Scenario shown': 's1',
    Minimise: 'budget',
    Deviation: '25',
    Budget: '2.5',
    'Master gets': 'dual',
    'Most switchings': '4',
    Gap: '0.07',
    'Time limit': '45',
    'Start from': 'drawn',
  });
}

const WEIGHTED = {
  'Scenario shown': 'day',
  Method: 'classic',
  'One cut for each scenario': true,
  'Optimise for': 'chosen',
  base: false,
  day: true,
  night: true,
  Weights: '3000, 1000',
  'As hours': true,
};

test('stored by 0.1.0: an own case opens with its edits, settings, runs and pins', async ({ page }) => {
  await openStored(page);
  await expect(page.getByRole('combobox', { name: 'Case', exact: true })).toContainText(
    'every-field (edited)',
  );
  await expectOwnWork(page);
  await expectRuns(page, [
    /Enumerate.*Stale.*32\.40 kW.*c, d/,
    /Benders.*Proven optimal.*26\.97 kW.*c, d.*300 kvar capacitor at bus 7; 400 kW generator at bus 7/,
  ]);

  await openTab(page, 'Compare');
  await expectFields(page, { base: true, peak: true, 'sunny day': false });
  await button(page, 'Run comparison').click();
  const losses = page.getByRole('table', { name: 'Loss by topology and scenario' });
  await expect(losses.getByRole('row', { name: /Pin 1: by hand/ })).toContainText(/c, tie.*75\.52/);
  await expectFields(page, {
    Around: 'peak',
    'Each bus within': '15',
    Draws: '250',
    Seed: '17',
    Budgets: '0, 1.5',
  });
  await expectFields(page, { Around: 'sunny day', 'Each bus within': '35' }, 1);
});

test('stored by 0.1.0: bundled cases open with their settings and every kind of run', async ({ page }) => {
  await openStored(page);
  await chooseCase(page, 'feeder33');
  await expectBudgetWork(page);
  await expectRuns(page, [/Benders.*Best found.*139\.55 kW.*118\.95 kW.*7, 9, 14, 32, 37/]);

  await openTab(page, 'Feeder');
  await chooseCase(page, 'ring5');
  await expectFields(page, WEIGHTED);
  await expectRuns(page, [
    /C&CG.*Proven optimal.*39\.10 kW.*±25%, budget 1/,
    /Benders.*Proven optimal.*8\.30 kW.*regret of day \+ night/,
    /Classic Benders, multi-cut.*Proven optimal.*226\.634 MWh/,
    /Ferreira.*Best found.*226\.634 MWh/,
  ]);
  await page.getByRole('row', { name: /C&CG/ }).getByRole('button', { name: /^Show/ }).click();
  await expect(figure(page, 'loss')).toContainText('39.10 kW');
});

test('linked by 0.1.0: an own case opens whole', async ({ page }) => {
  await page.goto(`./${links.own}`);
  await expectOwnWork(page);
});

test('linked by 0.1.0: a bundled case opens with its switches, lock and budget set', async ({ page }) => {
  await page.goto(`./${links.bundled}`);
  await expectBudgetWork(page);
});

test('linked by 0.1.0: a result opens with its method and weights', async ({ page }) => {
  await page.goto(`./${links.weighted}`);
  await expect(figure(page, 'loss')).toContainText('50.03 kW');
  await expectFields(page, WEIGHTED);
});

test('linked by 0.1.0: a lesson opens', async ({ page }) => {
  await page.goto(`./${links.lesson}`);
  await expect(page.getByRole('heading', { name: /^3\. / })).toBeVisible();
});
