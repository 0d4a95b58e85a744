import type { FlowResult } from '../evaluation/limits/report';
import type { Case } from '../model/case';
import type { Decision } from '../model/decision';
import { branchIds, busIds, stateOf } from '../model/ids';
import type { Network } from '../model/network';
import { leftOutMask } from '../model/supply';
import type { Forest } from '../topology/forest';

/** A case never changes, and the app asks for its power flow at every click. */
const masks = new WeakMap<Case, readonly boolean[]>();

function leftOutIn(source: Case): readonly boolean[] {
  const mask = masks.get(source) ?? leftOutMask(source);
  masks.set(source, mask);
  return mask;
}

/** What a power flow's result says of the switch state itself. The forest has walked it. */
export function shapeOf(network: Network, decision: Decision, forest: Forest): Omit<FlowResult, 'scenarios'> {
  const dark = forest.unfed();
  const isLeftOut = dark.length > 0 ? leftOutIn(network.case) : [];
  const [leftOut, unfed] = [dark.filter((bus) => isLeftOut[bus]), dark.filter((bus) => !isLeftOut[bus])];
  const spare = unfed.filter((bus) => network.spare[bus]);
  return {
    schemaVersion: 1,
    ...stateOf(network, decision),
    radial: forest.radial,
    loops: forest.loops.map((link) => branchIds(network, forest.loopOf(link))),
    unfed: busIds(network, unfed),
    ...(spare.length > 0 && { spare: busIds(network, spare) }),
    ...(leftOut.length > 0 && { leftOut: busIds(network, leftOut) }),
  };
}
