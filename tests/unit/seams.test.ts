import { expect, test } from 'vitest';
import { balancedEvaluator } from '../../src/core/evaluation/balanced';
import type { Quantity } from '../../src/core/evaluation/objective';
import { enumerate } from '../../src/core/methods/enumerate/enumerate';
import { exchange } from '../../src/core/methods/exchange/exchange';
import { openOf } from '../../src/core/model/ids';
import { problemOf } from '../../src/core/run/problem';
import { Run } from '../../src/core/run/run';
import { runToEnd } from '../../src/core/run/supervise';
import { allTrees } from '../../src/core/topology/trees';
import { flow } from '../../src/index';
import { bundled } from '../support/cases';

const LARGEST_DROP: Quantity = { unit: 'pu', of: ({ v }) => 1 - Math.sqrt(Math.min(...v)), atLeast: () => 0 };

test.each(Object.entries({ enumerate, exchange }))('%s minimises another quantity as it is', (_, method) => {
  const source = bundled('feeder16');
  const scenarios = ['s1', 's2'];
  const problem = { ...problemOf(source, { scenarios, objective: 'worst' }), quantity: LARGEST_DROP };
  const run = new Run(problem, balancedEvaluator, { solver: undefined!, emit() {} });
  for (const _ of method.search(run));
  const drops = Array.from(allTrees(problem.space), (closed) =>
    Math.max(
      ...flow(source, { scenarios, open: openOf(problem.network, closed) }).scenarios.map(
        ({ vMinPu }) => 1 - (vMinPu ?? 0),
      ),
    ),
  );
  expect(run.incumbents.best!.objectiveKw).toBeCloseTo(Math.min(...drops), 9);
});

test('a bound that an incumbent contradicts is withdrawn, with its proof', () => {
  const events = [];
  const context = { solver: undefined!, emit: (event) => events.push(event) };
  const run = new Run(problemOf(bundled('ring5'), {}), balancedEvaluator, context);
  function* overstating() {
    run.record({ lowerKw: 1000, lowerKind: 'proven', upperKw: null }, null);
    yield* exchange.search(run);
    return 'proven' as const;
  }
  for (const _ of runToEnd(enumerate, run, overstating()));
  expect(events.at(-1)).toMatchObject({ type: 'finished', status: 'feasible', lowerBoundKw: null });
});
