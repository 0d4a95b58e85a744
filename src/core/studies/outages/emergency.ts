/** Emergency limits, as a case and options that have them for their own. */
import type { Branch, Case } from '../../model/case';
import { refuse } from '../../model/faults';
import { checkNumber } from '../../model/option-checks';
import type { RestoreOptions } from './types';

const MOST_RATING = 10;
const MOST_V_MIN_PU = 1.5;
const MOST_V_MAX_PU = 2;

/** A case with phases is slow to compile, and what is compiled is kept by case. */
const lastWidened = new WeakMap<Case, { readonly key: string; readonly widened: Case }>();

export function inEmergency(source: Case, options: RestoreOptions): [Case, RestoreOptions] {
  const { vMinPu, vMaxPu, emergencyVMinPu, emergencyVMaxPu, emergencyRating: factor = 1 } = options;
  checkNumber('emergency-vmin', emergencyVMinPu, 'not-negative');
  checkNumber('emergency-vmax', emergencyVMaxPu, 'positive');
  // A percentage in place of pu would otherwise widen nothing, or lift the limit altogether.
  checkRange('emergency-vmin', emergencyVMinPu, 0, MOST_V_MIN_PU);
  checkRange('emergency-vmax', emergencyVMaxPu, 0, MOST_V_MAX_PU);
  checkRange('emergency-rating', factor, 1, MOST_RATING);
  if (emergencyVMinPu === undefined && emergencyVMaxPu === undefined && factor === 1)
    return [source, options];
  const lower = (own: number): number => Math.min(own, emergencyVMinPu ?? own);
  const upper = (own: number): number => Math.max(own, emergencyVMaxPu ?? own);
  const [key, last] = [[emergencyVMinPu, emergencyVMaxPu, factor].join(), lastWidened.get(source)];
  const widened =
    last?.key === key
      ? last.widened
      : {
          ...source,
          buses: source.buses.map((bus) => ({
            ...bus,
            vMinPu: lower(bus.vMinPu),
            vMaxPu: upper(bus.vMaxPu),
          })),
          branches: source.branches.map((branch) => uprated(branch, factor)),
          outOfService: source.outOfService?.map((branch) => uprated(branch, factor)),
        };
  lastWidened.set(source, { key, widened });
  return [widened, { ...options, vMinPu: vMinPu && lower(vMinPu), vMaxPu: vMaxPu && upper(vMaxPu) }];
}

function checkRange(field: string, value: number | undefined, least: number, most: number): void {
  if (value !== undefined && !(value >= least && value <= most))
    refuse({ code: 'out-of-range', value, least, most, place: { field } });
}

function uprated(branch: Branch, factor: number): Branch {
  const { maxA, maxFromA, maxKva } = branch;
  return {
    ...branch,
    ...(maxA !== undefined && { maxA: maxA * factor }),
    ...(maxFromA !== undefined && { maxFromA: maxFromA * factor }),
    ...(maxKva !== undefined && { maxKva: maxKva * factor }),
  };
}
