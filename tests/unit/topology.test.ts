import { expect, test } from 'vitest';
import { SwitchSpace } from '../../src/core/topology/space';
import type { Network } from '../../src/core/model/network';
import { compileNetwork } from '../../src/core/model/network';
import { countAtLeast, countTopologies } from '../../src/core/topology/count';
import { simpleCycles } from '../../src/core/topology/cycles';
import { allClosed } from '../../src/core/topology/freedom';
import { busSets } from '../../src/core/topology/sets';
import { allTrees } from '../../src/core/topology/trees';
import { bundled } from '../support/cases';
import { randomCase, seeds } from '../support/random-case';

function radialByBruteForce(network: Network) {
  const found: string[] = [];
  for (let mask = 0; mask < 2 ** network.branchCount; mask++) {
    const closed = [...network.today.keys()].map((e) => (mask >> e) & 1);
    if (closed.reduce((a, b) => a + b) !== network.busCount - network.sources.length) continue;
    const sets = busSets(network);
    const allowed = closed.every((state, e) => network.movable[e] || state === network.today[e]);
    if (allowed && closed.every((state, e) => !state || sets.join(network.from[e], network.to[e]))) {
      found.push(closed.join(''));
    }
  }
  return found;
}

test('the radial topologies listed and counted are those found by trying every switch state', () => {
  for (const seed of seeds(120)) {
    const network = compileNetwork(randomCase(seed));
    const truth = radialByBruteForce(network);
    const listed = Array.from(allTrees(new SwitchSpace(network)), (closed) => closed.join(''));
    expect(listed.toSorted()).toEqual(truth.toSorted());
    expect(countTopologies(new SwitchSpace(network)).count).toBe(truth.length);
    const least = countAtLeast(new SwitchSpace(network)).count;
    expect([least <= truth.length, least > 0]).toEqual([true, truth.length > 0]);
  }
});

test.each([
  ['feeder16', 7],
  ['feeder33', 26],
  ['feeder69', 26],
])('%s has %i simple cycles', (name, count) => {
  const network = compileNetwork(bundled(name));
  expect(simpleCycles(network, allClosed(new SwitchSpace(network)))).toHaveLength(count);
});
