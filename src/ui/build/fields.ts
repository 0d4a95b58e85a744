import type { Branch, Bus } from '../../core/model/case';
import type { BranchValues, BusValues } from '../../core/edit/network';
import { text } from './full-text';

export type FieldValue = string | number | boolean | undefined;

export interface FieldSpec<Item> {
  readonly kind: 'number' | 'text' | 'flag' | 'choice';
  /** May be left empty. */
  readonly optional?: boolean;
  /** Seldom reaches a thousand, so a mark that might group thousands is refused. */
  readonly small?: boolean;
  readonly choices?: () => Readonly<Record<string, string>>;
  /** The item's field, where the row has another name. */
  readonly field?: 'qMinKvar' | 'qMaxKvar';
  /** The items that have this field; all, without it. */
  readonly applies?: (item: Item) => boolean;
}

const NUMBER = { kind: 'number' } as const;
const SMALL = { kind: 'number', small: true } as const;
const SOURCE_LIMIT: FieldSpec<Bus> = { kind: 'number', optional: true, applies: (bus) => bus.source };
const RANGE_END: FieldSpec<Bus> = { kind: 'number', optional: true, applies: (bus) => !bus.source };

/** Offered at an end that has a switch of its own, or a name already. */
function switchName(field: 'fromSwitch' | 'toSwitch', end: 'from' | 'to'): FieldSpec<Branch> {
  const applies = (branch: Branch): boolean =>
    branch[field] !== undefined || branch.openEnd === 'any' || branch.openEnd === end;
  return { kind: 'text', optional: true, applies };
}

/** In the order shown. A field added to the model does not compile until it has a row here. */
export const BUS_FIELDS: Record<
  | Exclude<keyof BusValues, 'lon' | 'lat' | 'loadProfile' | 'qProfile' | 'genProfile'>
  | 'dispatchMin'
  | 'dispatchMax',
  FieldSpec<Bus>
> = {
  source: { kind: 'flag' },
  kv: SMALL,
  pKw: NUMBER,
  qKvar: NUMBER,
  genKw: NUMBER,
  genKvar: NUMBER,
  shuntKvar: NUMBER,
  dispatchMin: { ...RANGE_END, field: 'qMinKvar' },
  dispatchMax: { ...RANGE_END, field: 'qMaxKvar' },
  vMinPu: SMALL,
  vMaxPu: SMALL,
  shuntKw: NUMBER,
  customers: { ...NUMBER, optional: true },
  priority: { ...SMALL, optional: true },
  vPu: { ...SMALL, applies: (bus) => bus.source },
  angleDeg: { ...SOURCE_LIMIT, small: true },
  pMinKw: SOURCE_LIMIT,
  pMaxKw: SOURCE_LIMIT,
  qMinKvar: SOURCE_LIMIT,
  qMaxKvar: SOURCE_LIMIT,
};

export const BRANCH_FIELDS: Record<Exclude<keyof BranchValues, 'path'>, FieldSpec<Branch>> = {
  from: { kind: 'text' },
  to: { kind: 'text' },
  rOhm: SMALL,
  xOhm: SMALL,
  maxA: { kind: 'number', optional: true },
  maxFromA: { kind: 'number', optional: true },
  maxKva: { kind: 'number', optional: true },
  closed: { kind: 'flag' },
  switchable: { kind: 'flag' },
  remote: { kind: 'flag', applies: ({ switchable }) => switchable },
  bUs: SMALL,
  gUs: SMALL,
  tap: SMALL,
  openEnd: { kind: 'choice', choices: () => text.openEnds },
  openAt: {
    kind: 'choice',
    choices: () => ({ both: text.openEnds.both, from: text.openEnds.from, to: text.openEnds.to }),
    applies: ({ openEnd, closed }) => openEnd === 'any' && !closed,
  },
  fromSwitch: switchName('fromSwitch', 'from'),
  toSwitch: switchName('toSwitch', 'to'),
  line: { kind: 'flag' },
  km: { ...SMALL, optional: true },
  failuresPerYear: { ...SMALL, optional: true },
  repairH: { ...SMALL, optional: true },
  protection: { kind: 'choice', optional: true, choices: () => ({ '': text.none, ...text.protections }) },
};
