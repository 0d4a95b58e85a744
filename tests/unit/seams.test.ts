import { expect, test } from 'vitest';
import { balancedEvaluator } from '../../src/core/evaluation/balanced';
import type { Quantity } from '../../src/core/evaluation/objective';
import { enumerate } from '../../src/core/methods/enumerate/enumerate';
import { exchange } from '../../src/core/methods/exchange/exchange';
import { openOf } from '../../src/core/model/ids';
import { problemOf } from '../../src/core/run/problem';
import { Run } from '../../src/core/run/run';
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
