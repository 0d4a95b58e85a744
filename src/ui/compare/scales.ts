import type { FlowResult } from '../../core/evaluation/limits/report';
import { scalesOf } from '../network/paint';
import type { Scales } from '../network/paint';

/** One scale for all, so that a colour or a width means the same in each drawing. */
export function sharedScales(flows: readonly FlowResult[]): Scales {
  const each = flows.map(scalesOf);
  return {
    lowPu: Math.min(...each.map(({ lowPu }) => lowPu)),
    highPu: Math.max(...each.map(({ highPu }) => highPu)),
    mostKva: Math.max(...each.map(({ mostKva }) => mostKva)),
    mostLossKw: Math.max(...each.map(({ mostLossKw = 0 }) => mostLossKw)),
  };
}
