import type { Linear } from '../../../lp/linear';
import type { NodeBounds } from '../model/bounds';
import type { FlowModel } from '../model/flow-model';
import type { CutSink } from './cuts';

/** The worth of one unit of squared voltage, and of one unit of power, beyond a node's bound. */
const WORTH = { voltage: 0.3, power: 0.3 };

/** Offers the bounds of one node as cuts. They hold for that node's topologies alone. */
export function offerNodeBounds(
  { feeds, stubs, units }: FlowModel,
  { ceilings, delivered }: NodeBounds,
  sink: CutSink,
): void {
  const hold = (kind: keyof typeof WORTH, sign: 1 | -1, quantity: Linear, bound: number, y: Linear): void =>
    sink.offer(
      [
        [sign, quantity],
        [-sign * bound, y],
      ],
      units[kind],
      WORTH[kind],
    );
  for (const { piece, y, w, u, P, Q } of feeds) {
    if (!piece.mode) continue;
    const { pMin, qMin } = delivered(piece.mode);
    hold('voltage', -1, w, ceilings.at(piece.junction, piece.mode.section), y);
    hold('voltage', -1, u, ceilings.through(piece.mode), y);
    hold('power', 1, P, pMin, y);
    hold('power', 1, Q, qMin, y);
  }
  for (const { junction, options, y, w } of stubs)
    hold('voltage', -1, w, ceilings.at(junction, options[0].piece.mode?.section), y);
}
