import { valueOf } from '../../../lp/linear';
import type { Linear } from '../../../lp/linear';
import type { Row } from '../../../lp/solver';
import { ABSENT } from '../../../methods/benders/cuts/cuts';
import { feedPoint } from '../../../methods/benders/cuts/feed-cuts';
import type { Relaxation, Relaxed } from '../../../methods/benders/masters/relaxation';
import type { FlowModel } from '../../../methods/benders/model/flow-model';
import type { Feed, Inequality } from '../../../methods/benders/model/terms';
import type { FeedPoint } from '../../../methods/benders/sections/guide';
import type { Modes } from '../../../methods/benders/sections/modes';
import { dichotomiesOf } from '../../../methods/benders/tree/branching';
import { BASE_KVA } from '../../../model/per-unit';
import type { LossTangent, ModePoint, NodeSolution } from './events';

function pointOf({ P, Q, v }: FeedPoint): ModePoint {
  return { pKw: P * BASE_KVA, qKvar: Q * BASE_KVA, v };
}

/** Reads the flows and the tangents out of the master's own columns and rows. */
export class ModelReader {
  private readonly modes: Modes;
  private flowModels: readonly FlowModel[] = [];
  /** By the expression of the power that it delivers. */
  private feeds = new Map<Linear, { readonly feed: Feed; readonly group: number }>();
  private readonly offered = new WeakMap<Row, Inequality>();
  private readonly ids = new WeakMap<Row, number>();
  private tangentCount = 0;

  constructor(modes: Modes) {
    this.modes = modes;
  }

  get groups(): string[][] {
    return this.flowModels.map(({ members }) => members.map(({ name }) => name));
  }

  takeModel(flowModels: readonly FlowModel[]): void {
    this.flowModels = flowModels;
    this.feeds = new Map(
      flowModels.flatMap(({ feeds }, group) => feeds.map((feed) => [feed.P, { feed, group }])),
    );
  }

  takeOffer(cuts: readonly Inequality[], rows: readonly Row[]): void {
    for (const [k, row] of rows.entries()) this.offered.set(row, cuts[k]);
  }

  solutionOf({ y, boundKw }: Relaxed, lp: Relaxation): NodeSolution {
    const { all } = this.modes;
    const flows = [...this.feeds.values()].flatMap(({ feed, group }) => {
      const at = feedPoint(this.flowModels[group], feed, y);
      if (!at) return [];
      const lossKw = (valueOf(feed.loss, y) * BASE_KVA) / y[feed.index];
      return [{ mode: feed.index, group, ...pointOf(at), lossKw }];
    });
    return {
      lpKw: boundKw,
      weights: all.flatMap((_, m) => (y[m] < ABSENT ? [] : [[m, Math.min(y[m], 1)] as const])),
      fractional: new Set(dichotomiesOf(this.modes, y).map(({ at }) => all[at].section)).size,
      flows,
      held: lp.held.flatMap((row) => this.ids.get(row) ?? []),
    };
  }

  /** Of some new rows, those that bound a feeding mode's loss alone. They were made at `y`, or else at the likely points. */
  tangentsIn(rows: readonly Row[], y?: Float64Array): LossTangent[] {
    return rows.flatMap((row) => {
      const terms = this.offered.get(row)?.terms ?? [];
      const [owner] = terms.flatMap(([, expression]) => this.feeds.get(expression) ?? []);
      if (!owner) return [];
      const { feed, group } = owner;
      const variables = [feed.loss, feed.P, feed.Q, feed.w, feed.y];
      const [loss, P, Q, w, constant] = variables.map((variable) =>
        terms.reduce((sum, [factor, expression]) => (expression === variable ? sum + factor : sum), 0),
      );
      if (loss <= 0 || terms.some(([factor, expression]) => factor !== 0 && !variables.includes(expression)))
        return [];
      const at = (y && feedPoint(this.flowModels[group], feed, y)) ?? feed.likely;
      // Subtracting from 0 gives no −0, which JSON would not keep.
      const [fP, fQ, fvKw, constantKw] = [P, Q, w * BASE_KVA, constant * BASE_KVA].map((f) => 0 - f / loss);
      this.ids.set(row, this.tangentCount);
      return [
        { id: this.tangentCount++, mode: feed.index, group, at: pointOf(at), fP, fQ, fvKw, constantKw },
      ];
    });
  }
}
