import { modesOf } from '../../../methods/benders/sections/modes';
import type { Allowed, Modes } from '../../../methods/benders/sections/modes';

/** The leading term size·W^order of a positive quantity, where W is larger than any number. */
interface Leading {
  readonly size: number;
  readonly order: number;
}

function plus(a: Leading | undefined, b: Leading): Leading {
  if (!a || a.order < b.order) return b;
  return a.order > b.order ? a : { size: a.size + b.size, order: a.order };
}

/**
 * The number of radial topologies that use only the allowed modes, by the matrix-tree theorem for directed graphs.
 * A section that can be open in k ways is a factor k, and its feeding modes weigh 1/k. One that cannot be open weighs W,
 * so only the trees that use all such sections reach the highest order. No step subtracts, so no digits are lost.
 */
export function countAllowed(modes: Modes, allowed: Allowed): number {
  /** By junction: the weights of the junctions that may feed it. */
  const senders = new Map<number, Map<number, Leading>>();
  for (const j of modes.feeders.keys()) if (modes.space.reachable[j]) senders.set(j, new Map());
  const link = (fed: number, sender: number, weight: Leading): void => {
    const own = senders.get(fed);
    if (fed !== sender) own?.set(sender, plus(own.get(sender), weight));
  };
  let [count, order] = [1, 0];
  for (const section of modes.sections) {
    const left = modesOf(section).flatMap((m) => (allowed[m] ? [modes.all[m]] : []));
    const ways = left.filter(({ feeds }) => feeds < 0).length;
    if (ways > 0) count *= ways;
    else order--;
    for (const { sends, feeds } of left)
      link(feeds, sends, ways > 0 ? { size: 1 / ways, order: 0 } : { size: 1, order: 1 });
  }
  for (const [j, own] of senders) {
    if (own.size === 0) return 0;
    const pivot = [...own.values()].reduce(plus);
    count *= pivot.size;
    order += pivot.order;
    senders.delete(j);
    for (const [fed, theirs] of senders) {
      const through = theirs.get(j);
      if (!through) continue;
      theirs.delete(j);
      for (const [sender, weight] of own)
        link(fed, sender, {
          size: (through.size * weight.size) / pivot.size,
          order: through.order + weight.order - pivot.order,
        });
    }
  }
  return order === 0 ? Math.round(count) : 0;
}
