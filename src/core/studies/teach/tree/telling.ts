/** Which of an LP's many flows shows best what its cuts are for. */
import type { ModeFlow, TreeEvent } from './events';
import type { SectionPhysics } from './physics';
import { foldTree } from './picture';

export interface UnderstatedFlow extends ModeFlow {
  readonly weight: number;
  /** What the section truly loses at that point, of which the LP counts `lossKw`. */
  readonly trueKw: number;
}

export function largestBy<Item>(items: readonly Item[], size: (item: Item) => number): Item | undefined {
  return items.map((item) => ({ item, size: size(item) })).toSorted((a, b) => b.size - a.size)[0]?.item;
}

/** Of the solution in hand at an event, the flows that its cuts give a tangent, or else all: the most understated first. */
export function understatedAt(
  physics: SectionPhysics,
  events: readonly TreeEvent[],
  index: number,
  group: number,
): UnderstatedFlow[] {
  const { solution, groups } = foldTree(events.slice(0, index + 1));
  const weights = new Map(solution?.weights);
  const flows = (solution?.flows ?? []).flatMap((flow) => {
    const trueKw = flow.group === group ? physics.lossesAt(flow.mode, groups[group], [flow])[0].lossKw : null;
    return trueKw === null ? [] : [{ ...flow, trueKw, weight: weights.get(flow.mode) ?? 0 }];
  });
  const cut = events.slice(index, index + 2).find((event) => event.type === 'cut');
  const cutOff = flows.filter(({ mode }) =>
    cut?.tangents.some((own) => own.mode === mode && own.group === group),
  );
  const shortKw = ({ weight, trueKw, lossKw }: UnderstatedFlow): number => weight * (trueKw - lossKw);
  return (cutOff.length > 0 ? cutOff : flows).toSorted((a, b) => shortKw(b) - shortKw(a));
}
