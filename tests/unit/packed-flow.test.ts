import { expect, it } from 'vitest';
import type { FlowResult } from '../../src/core/evaluation/limits/report';
import { flow } from '../../src/core/studies/flow';
import { loadCase } from '../../src/node';
import { packFlow, unpackFlow } from '../../src/worker/packed-flow';

it.each(['feeder33', 'unbalanced30'])('a flow of %s crosses between threads unchanged', (name) => {
  const source = loadCase(`public/cases/${name}.json`);
  const crossed = (result: FlowResult) => unpackFlow(source, structuredClone(packFlow(result)));
  const switches = source.branches.filter(({ switchable }) => switchable).map(({ id }) => id);
  for (const open of [undefined, [], switches]) {
    const result = flow(source, { open });
    expect(crossed(result)).toStrictEqual(result);
    const brief = { ...result, scenarios: [{ ...result.scenarios[0], buses: [], branches: [] }] };
    expect(crossed(brief)).toStrictEqual(brief);
  }
});
