import type { Fault, Place } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { TableItem } from './rows';

/** The infinity that lifts each limit, by its name in the model. */
const LIFTED_BY: Partial<Record<string, number>> = {
  maxA: Infinity,
  maxFromA: Infinity,
  maxKva: Infinity,
  pMaxKw: Infinity,
  qMaxKvar: Infinity,
  vMaxPu: Infinity,
  pMinKw: -Infinity,
  qMinKvar: -Infinity,
  vMinPu: -Infinity,
};

/** A case has a finite highest voltage at every bus. This one is far above any that a feeder reaches. */
const HIGHEST_PU = 2;

/** `Inf` and its other spellings, where it lifts the limit `key`. */
export function readInfinite(cell: string, key: string): number | undefined {
  if (/^(unlimited|no limit|ilimitad[oa]|sem limite)$/i.test(cell)) return LIFTED_BY[key];
  const match = /^\+?([-−])?(inf|infinity|infinito|∞)$/i.exec(cell);
  return match && (match[1] ? -Infinity : Infinity) === LIFTED_BY[key] ? LIFTED_BY[key] : undefined;
}

/** Takes the infinite limits off an item, since a case holds no limit as no value. */
export function liftLimits(item: TableItem): void {
  if (item.vMinPu === -Infinity) item.vMinPu = 0;
  if (item.vMaxPu === Infinity) item.vMaxPu = HIGHEST_PU;
  for (const key in LIFTED_BY) if (item[key] === LIFTED_BY[key]) delete item[key];
}

/** Where an infinite limit at a bus is not simply no limit. Away from a source, the Q range is one to dispatch. */
export function infiniteLimits(
  buses: readonly TableItem[],
  placeOf: (index?: number, key?: string) => Place,
): { faults: Fault[]; notes: Note[] } {
  const faults: Fault[] = [];
  const endless: string[] = [];
  buses.forEach((item, index) => {
    const [bus, keys] = [
      String(item.id),
      ['qMinKvar', 'qMaxKvar'].filter((key) => item[key] === LIFTED_BY[key]),
    ];
    if (item.source || keys.length === 0) return;
    if (keys.length === 2) endless.push(bus);
    else faults.push({ code: 'endless-range', bus, place: placeOf(index, keys[0]) });
  });
  const notes: Note[] = [];
  if (endless.length > 0)
    notes.push({ kind: 'assumed', code: 'no-dispatch', ids: endless, place: placeOf() });
  if (buses.some(({ vMaxPu }) => vMaxPu === Infinity))
    notes.push({ kind: 'assumed', code: 'vmax-finite', vMaxPu: HIGHEST_PU, place: placeOf() });
  return { faults, notes };
}
