import type { Block } from '../model/block';
import type { CutList, CutSink } from './cuts';
import { cutFeed, feedPoint } from './feed-cuts';
import type { SectionSlave } from './section-slave';
import { StubCutter } from './stub-cuts';

/** A lazy bound mostly concerns a share of voltage, which does little to the loss but can hide a broken limit. */
const BOUND_WORTH = 0.4;

/** Makes every cut of one block. */
export class Cutter {
  private readonly slave: SectionSlave;
  private readonly block: Block;
  private readonly stubCutters: readonly StubCutter[];

  constructor(slave: SectionSlave, block: Block) {
    this.slave = slave;
    this.block = block;
    this.stubCutters = block.stubs.map((stubs) => new StubCutter(slave, block, stubs));
  }

  /** The cuts at a solution of the master. */
  cut(list: CutList): void {
    const { slave, block } = this;
    for (const { terms, unit } of block.lazy) list.offer(terms, unit, BOUND_WORTH);
    for (const feed of block.feeds) {
      const at = feedPoint(block, feed, list.point);
      if (at) cutFeed(slave, block, feed, at, list);
    }
    for (const cutter of this.stubCutters) cutter.cut(list);
  }

  /** A first cut on every feeding mode's loss, at its likely point. */
  seed(sink: CutSink): void {
    const lossOnly: CutSink = {
      offer: (terms, unit, worth) => worth === 1 && sink.offer(terms, unit, worth),
    };
    for (const feed of this.block.feeds) cutFeed(this.slave, this.block, feed, feed.likely, lossOnly);
  }
}
