import type { FlowModel } from '../model/flow-model';
import type { CutList, CutSink } from './cuts';
import { cutFeed, feedPoint } from './feed-cuts';
import type { SectionSlave } from '../sections/section-slave';
import { StubCutter } from './stub-cuts';

/** A lazy bound mostly concerns a share of voltage, which does little to the loss but can hide a broken limit. */
const BOUND_WORTH = 0.4;

/** Makes every cut of one flow model. */
export class Cutter {
  private readonly slave: SectionSlave;
  private readonly flowModel: FlowModel;
  private readonly stubCutters: readonly StubCutter[];

  constructor(slave: SectionSlave, flowModel: FlowModel) {
    this.slave = slave;
    this.flowModel = flowModel;
    this.stubCutters = flowModel.stubs.map((stubs) => new StubCutter(slave, flowModel, stubs));
  }

  /** The cuts at a solution of the master. */
  cut(list: CutList): void {
    const { slave, flowModel } = this;
    for (const { terms, unit } of flowModel.lazy) list.offer(terms, unit, BOUND_WORTH);
    for (const feed of flowModel.feeds) {
      const at = feedPoint(flowModel, feed, list.point);
      if (at) cutFeed(slave, flowModel, feed, at, list);
    }
    for (const cutter of this.stubCutters) cutter.cut(list);
  }

  /** A first cut on every feeding mode's loss, at its likely point. */
  seed(sink: CutSink): void {
    const lossOnly: CutSink = {
      offer: (terms, unit, worth) => worth === 1 && sink.offer(terms, unit, worth),
    };
    for (const feed of this.flowModel.feeds) cutFeed(this.slave, this.flowModel, feed, feed.likely, lossOnly);
  }
}
