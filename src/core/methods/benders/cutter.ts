import type { Closed } from '../../model/network';
import type { Slave } from '../../powerflow/slave';
import type { Block } from './block';
import { LIMIT_WORTH } from './cuts';
import type { CutList, CutSink } from './cuts';
import { cutFeed, feedPoint } from './feed-cuts';
import type { SectionSlave } from './section-slave';
import { StubCutter } from './stub-cuts';

/** A mode that a good topology does not use would carry somewhat less than the one that it does. */
const SHARE_IF_UNUSED = 0.7;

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
    for (const { terms, unit } of block.lazy) list.offer(terms, unit, LIMIT_WORTH);
    for (const feed of block.feeds) {
      const at = feedPoint(block, feed, list.point);
      if (at) cutFeed(slave, block, feed, at, list);
    }
    for (const cutter of this.stubCutters) cutter.cut(list);
  }

  /** Cuts for every mode, as if it fed what its junction draws in a state that `whole` has taken up. */
  seed(whole: Slave, closed: Closed, sink: CutSink): void {
    const { slave, block } = this;
    if (!whole.solve(block.loading)) return;
    const { position, feeder } = whole.forest;
    const { v, P, Q } = whole.radial;
    const lossOnly: CutSink = {
      offer: (terms, unit, worth) => worth === 1 && sink.offer(terms, unit, worth),
    };
    for (const feed of block.feeds) {
      const { junction, mode, fromA } = feed.piece;
      if (!mode) continue;
      const inUse = feeder[mode.feeds] === mode.section.branches.at(fromA ? -1 : 0);
      const [fed, share] = [position[mode.feeds], inUse ? 1 : SHARE_IF_UNUSED];
      const at = { v: v[position[junction]], P: share * P[fed], Q: share * Q[fed] };
      cutFeed(slave, block, feed, at, inUse ? sink : lossOnly);
    }
    for (const cutter of this.stubCutters) {
      const { options, junction } = cutter.stubs;
      const open = options.findIndex(({ piece }) => closed[piece.mode?.branch ?? -1] === 0);
      cutter.seed(open < 0 ? options.length >> 1 : open, v[position[junction]], sink);
    }
  }
}
