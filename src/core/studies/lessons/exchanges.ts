import { Slave } from '../../evaluation/slave/slave';
import type { Topology } from '../../model/case';
import { decisionOf } from '../../model/decision';
import { openIndices, openOf } from '../../model/ids';
import { BASE_KVA } from '../../model/per-unit';
import { violationOf } from '../../evaluation/limits/violations';
import { Forest } from '../../topology/forest';
import type { LessonGround } from './ground';

/** The start with `tie` closed and `branch` opened, which is the start itself if they are the same. */
export interface PricedExchange {
  readonly tie: string;
  readonly branch: string;
  readonly open: Topology;
  /** Infinity without a power-flow solution. */
  readonly lossKw: number;
  readonly feasible: boolean;
}

/** Every single exchange from the start, by tie and then by branch, in the case's order. */
export function exchangesOf({ problem, closed }: LessonGround): PricedExchange[] {
  const { network, space, loadings } = problem;
  const forest = new Forest(network).walk(closed);
  const slave = new Slave(network);
  const { branches } = network.case;
  const priced = (tie: number, e: number): PricedExchange => {
    const moved = closed.with(tie, 1).with(e, 0);
    const point = slave.setTopology(decisionOf(network, moved)).solve(loadings[0]);
    return {
      tie: branches[tie].id,
      branch: branches[e].id,
      open: openOf(network, moved),
      lossKw: point ? point.loss * BASE_KVA : Infinity,
      feasible: point !== null && violationOf(network, point).largest === 0,
    };
  };
  const isFree = (e: number): boolean => space.free[e] === 1;
  return openIndices(closed)
    .filter(isFree)
    .flatMap((tie) =>
      forest
        .loopOf(tie)
        .filter(isFree)
        .toSorted((a, b) => a - b)
        .map((e) => priced(tie, e)),
    );
}

/** The first of those with the least score. The list must not be empty. */
export function leastOf<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return items.reduce((least, item) => (score(item) < score(least) ? item : least));
}
