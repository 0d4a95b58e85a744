import { valueOf } from '../../../lp/linear';
import type { Network } from '../../../model/network';
import type { FlowModel } from './flow-model';

/** About how much loss a fractional solution saves by giving its pieces voltages above their likely ones. */
export function liftOf({ feeds, stubs }: FlowModel, point: Float64Array): number {
  const likely = new Map(feeds.map(({ piece, likely: { v } }) => [piece.junction, v]));
  let saved = 0;
  for (const each of [...feeds, ...stubs]) {
    const v = likely.get('piece' in each ? each.piece.junction : each.junction);
    const y = valueOf(each.y, point);
    if (v && y > 1e-3) saved += valueOf(each.loss, point) * Math.max(0, valueOf(each.w, point) / (y * v) - 1);
  }
  return saved;
}

/** How far the junctions' upper bounds on squared voltage lie, on average, above their likely values and every source's. */
export function headroomOf(flowModels: readonly FlowModel[], { sources, hi }: Network): number {
  const highestSource = Math.max(...sources.map((i) => hi[i]));
  const rooms = flowModels.flatMap(({ feeds, bounds }) =>
    feeds.map(({ piece, likely }) =>
      Math.max(0, bounds.hi[piece.junction] - Math.max(likely.v, highestSource)),
    ),
  );
  return rooms.reduce((sum, room) => sum + room, 0) / (rooms.length || 1);
}
