import { expect, test } from '@playwright/test';
import { scenarioNames, scenarioPowers } from '../../src/core/model/case';
import { bundled } from '../support/cases';
import { openApp, reload } from './support';

const ACTIONS = 300;
const CASES = ['ring5', 'feeder16', 'feeder33'];

interface Scenario {
  /** It stays the same through renames. */
  thing: number;
  name: string;
  /** At bus 5. */
  load: number;
}

/** What the user has done to a case, kept apart from the app. */
interface Expected {
  scenarios: Scenario[];
  past: Scenario[][];
  future: Scenario[][];
  ticked: number[];
  price: number;
  /** Each run's number, and its loss once it has been seen to end. */
  runs: [number, string?][];
  removed: [number, string?][];
  lastRun: number;
}

interface Walk {
  seed: number;
  count: number;
  open: string;
  cases: Record<string, Expected>;
  done: Record<string, number>;
}

/** Runs in the page, where an action takes a frame or two. It acts until a reload is drawn, or `most` are done. */
async function walkOn({ walk, most }: { walk: Walk; most: number }) {
  const random = (below: number) => (walk.seed = (walk.seed * 48271) % 2147483647) % below;
  const all = <Item extends HTMLElement>(selector: string) => [...document.querySelectorAll<Item>(selector)];
  const nameOf = (item: any) =>
    (item.ariaLabel ?? item.labels?.[0]?.firstChild?.textContent ?? item.textContent).trim();
  const mine = () => walk.cases[walk.open];
  let action = 'reload';

  async function until<Value>(what: () => string, read: () => Value) {
    for (const began = Date.now(); Date.now() - began < 30_000;) {
      await new Promise((done) => setTimeout(done, 2));
      const value = read();
      if (value) return value;
    }
    throw new Error(`After action ${walk.count} (${action}) in ${walk.open}: ${what()}`);
  }
  const see = (wanted: unknown, read: () => unknown) =>
    until(
      () => `expected ${JSON.stringify(wanted)}, saw ${JSON.stringify(read())}`,
      () => JSON.stringify(read()) === JSON.stringify(wanted),
    );
  const look = (selector: string, name: string) =>
    all<HTMLInputElement>(selector).find((item) => nameOf(item).startsWith(name) && !item.disabled);
  const find = (selector: string, name: string) =>
    until(
      () => `no ${name}`,
      () => look(selector, name),
    );
  const click = async (name: string, selector = 'button:not([role=tab])') =>
    (await find(selector, name)).click();
  const tab = (name: string) => click(name, '[role=tab]');
  async function choose(name: string, value: string) {
    const select = await find('select', name);
    select.value = value;
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await see(value, () => look('select', name)?.value);
  }
  async function type(name: string, value: string | number) {
    const input = await find('input', name);
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, value);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await find('input', name);
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    input.form?.requestSubmit();
  }

  /** One in so many changes of case is followed by a look at everything, as every reload is. */
  const FULL_LOOK = 3;
  const LOAD = 'Load at bus 5, kW';
  const boxes = () => all<HTMLInputElement>('.solve-boxes input');
  const runRows = () => all<HTMLTableRowElement>('.runs-table tbody tr');

  async function seeScenarios(loadsOf: Scenario[]) {
    const { scenarios, ticked } = mine();
    const wanted = scenarios.map(({ name, thing }) => [name, ticked.includes(thing)]);
    await see(wanted, () => boxes().map((box) => [box.labels![0].textContent, box.checked]));
    for (const { name, load } of loadsOf) {
      await choose('Scenario shown', name);
      await see(load, () => Number(look('input', LOAD)?.value));
    }
  }

  async function seeRuns() {
    await tab('Runs');
    await see(true, () => all('.runs-bar .primary')[0]?.textContent.startsWith('Compare'));
    const read = () =>
      runRows().map(({ cells }) => [Number(/\d+/.exec(cells[0].textContent)![0]), cells[2].textContent]);
    await see(
      mine().runs.map(([id]) => id),
      () => read().map(([id]) => id),
    );
    mine().runs.forEach((run, index) => (run[1] ??= String(read()[index][1])));
    await see(mine().runs, read);
  }

  async function seeAll() {
    await see(walk.open, () => look('select', 'Case')?.value);
    await tab('Plan');
    await see(mine().price, () => Number(look('input', 'Price of')?.value));
    await seeRuns();
    await tab('Feeder');
    await tab('Scenarios');
    // The first visit to a case shows its ticks from then on.
    if (!walk.done[walk.open]) await choose('Optimise for', 'chosen');
    walk.done[walk.open] = 1;
    await seeScenarios(mine().scenarios);
  }

  function edited(scenarios: Scenario[]) {
    Object.assign(mine(), { past: [...mine().past, mine().scenarios], future: [], scenarios });
  }
  const changed = (one: Scenario, change: Partial<Scenario>) =>
    edited(mine().scenarios.map((other) => (other === one ? { ...one, ...change } : other)));

  /** Each gives false where it cannot be done now. Every value typed is one that no other action types. */
  const actions: Record<string, (one: Scenario, value: number) => Promise<unknown>> = {
    async load(one, value) {
      // The other scenarios take from the base whatever they do not set.
      if (one.name === 'base') return false;
      await choose('Scenario shown', one.name);
      await type(LOAD, value);
      return changed(one, { load: value });
    },
    async copy(one, value) {
      if (mine().scenarios.length > 5) return false;
      await choose('Scenario shown', one.name);
      await click('Copy scenario');
      await see(mine().scenarios.length + 1, () => boxes().length);
      return edited([
        ...mine().scenarios,
        { ...one, thing: value, name: look('select', 'Scenario shown')!.value },
      ]);
    },
    async rename(one, value) {
      if (one.name === 'base') return false;
      await choose('Scenario shown', one.name);
      await click('Rename scenario');
      await type('New name', `n${value}`);
      return changed(one, { name: `n${value}` });
    },
    async delete(one) {
      if (one.name === 'base') return false;
      await choose('Scenario shown', one.name);
      await click('Delete scenario');
      return edited(mine().scenarios.filter((other) => other !== one));
    },
    async tick(one) {
      const { scenarios, ticked } = mine();
      boxes()[scenarios.indexOf(one)].click();
      mine().ticked = ticked.includes(one.thing)
        ? ticked.filter((thing) => thing !== one.thing)
        : [...ticked, one.thing];
    },
    async undo() {
      if (mine().past.length === 0) return false;
      mine().future.push(mine().scenarios);
      mine().scenarios = mine().past.pop()!;
      return click('Undo');
    },
    async redo() {
      if (mine().future.length === 0) return false;
      mine().past.push(mine().scenarios);
      mine().scenarios = mine().future.pop()!;
      return click('Redo');
    },
    async price(_, value) {
      await tab('Plan');
      await type('Price of', (mine().price = value));
      return tab('Feeder');
    },
    async run() {
      const { scenarios, ticked, runs } = mine();
      if (!scenarios.some(({ thing }) => ticked.includes(thing))) return false;
      await choose('Method', 'exchange');
      await click('Optimise');
      runs.push([++mine().lastRun]);
      // Half of the runs are left to end while another case is open.
      if (random(2)) return actions.change(scenarios[0], 0);
      await seeRuns();
      return tab('Feeder');
    },
    async remove() {
      const { runs, removed } = mine();
      if (runs.length === 0) return false;
      await seeRuns();
      const [gone] = runs.splice(random(runs.length), 1);
      removed.push(gone);
      all('button')
        .find((button) => nameOf(button) === `Remove run ${gone[0]}`)!
        .click();
      await seeRuns();
      return tab('Feeder');
    },
    async restore() {
      const { runs, removed } = mine();
      if (removed.length === 0) return false;
      mine().runs = [...runs, removed.pop()!].toSorted(([one], [other]) => one - other);
      return click('Put it back');
    },
    async change() {
      const others = Object.keys(walk.cases).filter((key) => key !== walk.open);
      walk.open = others[random(others.length)];
      await choose('Case', walk.open);
      const isRunning = mine().runs.some(([, loss]) => loss === undefined);
      if (!walk.done[walk.open] || isRunning || walk.count % FULL_LOOK === 0) return seeAll();
      return seeScenarios(mine().scenarios.slice(-1));
    },
  };

  await seeAll();
  const names = Object.keys(actions);
  while (walk.count < most) {
    action = random(24) === 0 ? 'reload' : names[random(names.length)];
    const one = mine().scenarios[random(mine().scenarios.length)];
    if (action !== 'reload' && (await actions[action](one, 100 + walk.count)) === false) continue;
    walk.count++;
    walk.done[action] = (walk.done[action] ?? 0) + 1;
    if (action === 'reload') return walk;
    await seeScenarios(mine().scenarios.filter(({ thing }) => thing === one.thing));
  }
  for (walk.open of Object.keys(walk.cases)) {
    await choose('Case', walk.open);
    await seeAll();
  }
  return walk;
}

/** Runs in the page. The walk reads only the document, so the page is left unpainted and its canvas is seldom drawn. */
function paintSeldom() {
  globalThis.requestAnimationFrame = (draw) => window.setTimeout(() => draw(performance.now()), 1000);
  globalThis.cancelAnimationFrame = (frame) => clearTimeout(frame);
  addEventListener('DOMContentLoaded', () => (document.body.style.opacity = '0'));
}

function untouched(name: string): Expected {
  const source = bundled(name);
  const bus = source.buses.findIndex(({ id }) => id === '5');
  const scenarios = scenarioNames(source).map((scenario, thing) => ({
    thing,
    name: scenario,
    load: scenarioPowers(source, scenario)[bus].pKw,
  }));
  return { scenarios, past: [], future: [], ticked: [], price: 100, runs: [], removed: [], lastRun: 0 };
}

test('300 random actions with reloads lose no work, and show no case’s data in another', async ({ page }) => {
  test.setTimeout(900_000);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // The table of loads draws only the rows in view.
  await page.setViewportSize({ width: 1440, height: 1200 });
  await page.addInitScript(paintSeldom);
  await openApp(page, CASES[0]);
  const cases = Object.fromEntries(CASES.map((name) => [name, untouched(name)]));
  let walk: Walk = { seed: 20_250_112, count: 0, open: CASES[0], cases, done: {} };
  for (let last = false; !last;) {
    last = walk.count === ACTIONS;
    walk = await page.evaluate(walkOn, { walk, most: ACTIONS });
    if (!last) await reload(page);
    for (const one of Object.values(walk.cases)) Object.assign(one, { past: [], future: [], removed: [] });
  }
  expect(Object.keys(walk.done)).toHaveLength(13 + CASES.length);
  expect(walk.done.reload).toBeGreaterThan(8);
  expect(errors).toEqual([]);
});
