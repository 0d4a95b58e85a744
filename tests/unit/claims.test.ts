import { afterEach, describe, expect, it } from 'vitest';
import { editCase } from '../../src/core/edit/case';
import { checkCase } from '../../src/core/model/check';
import { emptyResult } from '../../src/core/run/result';
import { compareTopologies } from '../../src/core/studies/compare/compare';
import { planComparison } from '../../src/core/studies/compare/plan';
import { ended } from '../../src/core/run/attempt';
import { compare, solve } from '../../src/index';
import { claimOf, claimText } from '../../src/words/claim';
import { explainFault } from '../../src/words/explain';
import { describeFault } from '../../src/words/faults';
import { setLanguage } from '../../src/words/common/locale';
import { describeConclusion, regretText } from '../../src/words/study';
import { bundled } from '../support/cases';

afterEach(() => setLanguage('en'));

const feeder33 = bundled('feeder33');
const reason = (code) => ({ code, buses: [], branches: [] });
const result = (fields) => ({ ...emptyResult('benders'), ...fields });
const found = { open: ['7'], objectiveKw: 101 };
const results = [
  { ...found, status: 'optimal', reason: null, lowerBoundKw: 100.995, gap: 5e-5 },
  ...['stopped', 'time-limit', 'estimate', 'local-search', 'unproven-exclusion'].flatMap((code) => [
    { ...found, status: 'feasible', reason: reason(code) },
    { ...found, status: 'feasible', reason: reason(code), lowerBoundKw: 90, gap: 0.11 },
    { status: 'unknown', reason: reason(code) },
  ]),
  ...['limits', 'no-power-flow', 'switchings', 'fixed-loop', 'cut-off'].map((code) => ({
    status: 'infeasible',
    reason: reason(code),
  })),
].map(result);

/** Each condition, with what must name it in English and in Portuguese. */
const conditions = [
  [{ lock: ['9'] }, 'branch 9 locked', 'ramo 9 travado'],
  [{ maxSwitchings: 2 }, 'at most 2 switchings', 'no máximo 2 manobras'],
  [{ limits: 'no-worse' }, 'limits moved', 'limites violados movidos'],
  [{ switchable: 'all' }, 'every line', 'todas as linhas'],
  [{ vMinPu: 0.95 }, '0.95 pu', '0,95 pu'],
  [{ capacitors: 2, capacitorKvar: 600 }, '2 capacitors of 600 kvar', '2 capacitores de 600 kvar'],
] as const;

describe.each([
  ['en', 1, /Proven|no radial topology/i],
  ['pt-BR', 2, /Comprovado|nenhuma topologia radial/i],
] as const)('a claim in %s', (language, column, proof) => {
  it('names every condition in force and no other, whatever the result', () => {
    setLanguage(language);
    for (let mask = 0; mask < 2 ** conditions.length; mask++) {
      const held = conditions.filter((_, k) => mask & (1 << k));
      const options = Object.assign({}, ...held.map(([some]) => some));
      for (const each of results) {
        const said = claimText(ended(options, each));
        expect(conditions.filter((one) => said.includes(one[column]))).toEqual(held);
      }
    }
  });

  it('proves nothing of a run that is stale, refused, failed or not over', () => {
    setLanguage(language);
    const states = {
      stale: { stale: true },
      refused: { phase: 'failed', failure: { kind: 'input', faults: [{ code: 'zero-weights' }] } },
      failed: { phase: 'failed', failure: { kind: 'crash', detail: 'RuntimeError: unreachable' } },
      running: { phase: 'running' },
      skipped: { phase: 'skipped' },
    };
    for (const [standing, state] of Object.entries<any>(states)) {
      for (const each of results) {
        const claim = claimOf({ ...ended({}, each), ...state });
        const said = [claim.label, ...claim.sentences].join(' ').replace('not proven', '');
        expect(claim.standing).toBe(standing);
        expect(said).not.toMatch(proof);
        expect(said).not.toMatch(/RuntimeError|None found|Nenhuma encontrada/);
      }
    }
  });
});

describe('a claim', () => {
  it('says what it covers', () => {
    const said = (options, fields = {}) => claimText(ended(options, { ...results[0], ...fields }));
    expect(said({ scenarios: ['a', 'b'] })).toMatch(
      /within the limits loses less in sum, by more than 0\.01%.*a, b/,
    );
    expect(said({ scenarios: ['a'], deviation: 0.4, budget: 2 })).toContain(
      'set of a ±40%, with a budget of 2',
    );
    expect(said({}, { gap: 0 })).not.toContain('%');
    expect(said({}, { noChoice: { switchableHelps: false } })).toContain('no choice');
    expect(said({ limits: 'no-worse' }, { movedLimits: [{}, {}] })).toContain('2 limits were moved');
  });

  it('rounds its bound down and its gap up', () => {
    const stopped = result({ ...found, status: 'feasible', lowerBoundKw: 99.999, gap: 0.012341 });
    expect(claimText(ended({}, stopped))).toMatch(/99\.99 kW.*1\.24%/);
  });

  it.each([
    [{ lowerBoundKw: 100 }, false],
    [{ lowerBoundKw: 100, provisional: true }, true],
    [{ lowerBoundKw: null }, true],
    [{ lowerBoundKw: 95 }, true],
  ])('gives a regret from the reference %o as only a lower bound: %s', (reference, floor) => {
    const references = [{ scenario: 'a', lossKw: 100, ...reference }];
    const claim = claimOf(
      ended({ objective: 'regret' }, result({ ...found, status: 'feasible', references })),
    );
    expect([claim.floor, claim.sentences.join().includes('at least')]).toEqual([floor, floor]);
  });

  it('blames the cap where only the cap leaves no topology', async () => {
    const options = { vMinPu: 0.935 };
    expect((await solve(feeder33, options)).status).toBe('optimal');
    const capped = await solve(feeder33, { ...options, maxSwitchings: 0 });
    expect(capped.status).toBe('infeasible');
    expect(capped.reason?.message).toMatch(/^With .*at most 0 switchings, no radial.*only under that cap/);
    const { conclusion } = await compare(feeder33, { ...options, maxSwitchings: 0, scenarios: ['base'] });
    expect(conclusion.message).toMatch(/at most 0 switchings, no radial.*only under that cap/);
  });
});

describe('a comparison', () => {
  const all = ['base', 's1', 's2'];
  const today = ['33', '34', '35', '36', '37'];
  const outcomesWith = (last) =>
    planComparison(all).runs.map(({ goal }, k) => ({
      goal,
      result: k < 5 ? { status: 'optimal' as const, reason: null, open: today } : last,
    }));

  it.each([
    null,
    { status: 'unknown', reason: reason('stopped'), open: null },
    { status: 'feasible', reason: reason('stopped'), open: today },
    { status: 'feasible', reason: reason('time-limit'), open: today },
  ])('has no conclusion and no regret while one run is %j', (last) => {
    const { conclusion, rows, best } = compareTopologies(feeder33, all, outcomesWith(last));
    expect(conclusion).toEqual({ code: 'unfinished', scenarioCount: 3, proven: false, done: 5, total: 6 });
    expect(describeConclusion(conclusion, {})).not.toMatch(/kW|as good/);
    expect([best.regretKw, rows.at(-1)?.losses?.regretKw]).toEqual([null, null]);
  });

  it('has none when it is aborted at once', async () => {
    const { conclusion } = await compare(feeder33, {}, { signal: AbortSignal.abort() });
    expect(conclusion).toMatchObject({
      code: 'unfinished',
      done: 0,
      message: expect.stringContaining('unfinished'),
    });
  });

  it('marks its regrets as lower bounds unless the references are proven', async () => {
    const ring5 = bundled('ring5');
    const [proven, local] = [await compare(ring5), await compare(ring5, { method: 'exchange' })];
    expect([regretText(1, proven), regretText(1, local)]).toEqual(['1.00', '≥ 1.00']);
    expect(local.conclusion.message).toContain('only among the topologies listed');
  });
});

describe('a fault in the app', () => {
  it('names its field as the screen does', () => {
    const crossed = editCase(feeder33, { type: 'set-limits', limits: { vMinPu: 0.9 } });
    const buses = crossed.buses.with(3, { ...crossed.buses[3], vMinPu: 2 });
    expect(explainFault(checkCase({ ...crossed, buses })[0])).toMatch(
      /^Bus in row 4, lower voltage limit: At bus/,
    );
    const absurd = { code: 'out-of-range', value: 1e10, least: 0, most: 1e9 } as const;
    setLanguage('pt-BR');
    expect(explainFault({ ...absurd, place: { field: 'branches["a.b"].rOhm' } })).toMatch(
      /^Ramo "a.b", resistência: /,
    );
    expect(explainFault({ code: 'not-json', cause: 'Unexpected token' })).not.toContain('Unexpected');
  });

  it('names a method in Portuguese', () => {
    setLanguage('pt-BR');
    for (const code of ['only-sum', 'only-method', 'cannot-place'] as const) {
      const fault = { code, method: 'classic', place: { field: 'objective' } };
      expect(explainFault(fault)).toMatch(/^[^:]*Benders clássico/);
      expect(describeFault(fault)).not.toContain('classic');
    }
  });
});
