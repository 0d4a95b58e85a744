import type { DrawnCase } from '../../core/layout/drawn';
import type { BranchFlow, FlowResult } from '../../core/evaluation/limits/report';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { movesTo } from '../../core/model/state';
import type { Items, OpenPoints } from '../kit/items';

export type Ramp = readonly (readonly number[])[];

/** Red through yellow to blue, which stay apart under each common form of colour blindness. */
export const VOLTAGE_RAMP: Ramp = [
  [178, 52, 28],
  [238, 140, 56],
  [232, 200, 104],
  [125, 184, 218],
  [40, 104, 178],
];
/** For a quantity of which more is worse: a quiet blue, through amber, to red. */
export const HEAT_RAMP: Ramp = [
  [122, 160, 196],
  [226, 184, 72],
  [232, 122, 40],
  [200, 40, 50],
];

export function rampColours(ramp: Ramp): string[] {
  return ramp.map((stop) => `rgb(${stop.join(',')})`);
}

export function gradientOf(stops: readonly string[]): string {
  return `linear-gradient(to right, ${stops.join(',')})`;
}

export const GRADIENT = gradientOf(rampColours(VOLTAGE_RAMP));

const THINNEST = 1.8;
const THICKEST = 8;

/** The ends of the colour and width scales. Drawings that share them can be compared by eye. */
export interface Scales {
  readonly lowPu: number;
  readonly highPu: number;
  readonly mostKva: number;
  /** The loss of one branch. */
  readonly mostLossKw?: number;
}

/** What a bus or a branch is to a fault. Each is also its mark. */
export type OutageRoles = Readonly<Partial<Record<'fault' | 'tripped' | 'zone' | 'dark', Items>>>;

/** What buses' colours and branches' widths show, in the case's order: each from 0 to 1, or null for no value. */
export interface Shading {
  readonly buses: readonly (number | null)[];
  readonly branches: readonly (number | null)[];
  /** Plain CSS colours. Where the list is given it replaces the colours of `buses`. */
  readonly busColours?: readonly (string | undefined)[];
  readonly branchColours?: readonly (string | undefined)[];
  /** Where several branches are drawn as one, the one of most weight gives the colour; without weights, the first. */
  readonly weights?: readonly number[];
  readonly busWeights?: readonly number[];
  /** The buses with a load whose feeder is not today's. */
  readonly transferred?: readonly boolean[];
  readonly roles?: OutageRoles;
}

/** A flow as it is drawn. */
export interface DrawnFlow extends FlowResult {
  /** The buses into which a switch that has moved is folded. */
  readonly movedWithin?: readonly string[];
  /** The switches to show as moved, where that is not relative to today. */
  readonly moved?: readonly string[];
}

/** How one bus or branch looks. `marks` are class names. */
export interface ItemLook {
  readonly marks: string;
  readonly colour?: string;
  readonly width?: number;
}

export interface Looks {
  readonly buses: readonly ItemLook[];
  readonly branches: readonly ItemLook[];
}

function kva(branch: BranchFlow): number {
  return Math.max(Math.hypot(branch.pFromKw, branch.qFromKvar), Math.hypot(branch.pToKw, branch.qToKvar));
}

export function scalesOf({ scenarios: [{ vMinPu, vMaxPu, branches }] }: FlowResult): Scales {
  const highPu = Math.ceil((vMaxPu ?? 1) * 100 - 1e-6) / 100;
  return {
    lowPu: Math.min(Math.floor((vMinPu ?? 0.9) * 100) / 100, highPu - 0.02),
    highPu,
    mostKva: branches.reduce((most, branch) => Math.max(most, kva(branch)), 1),
    mostLossKw: branches.reduce((most, { lossKw }) => Math.max(most, lossKw), 0.01),
  };
}

export function voltageAndFlow({ scenarios: [shown] }: FlowResult, scales: Scales): Shading {
  const { lowPu, highPu, mostKva } = scales;
  return {
    buses: shown.buses.map(({ vPu }) => (vPu === null ? null : (vPu - lowPu) / (highPu - lowPu))),
    branches: shown.branches.map((branch) => Math.sqrt(kva(branch) / mostKva)),
  };
}

export function colourAt(share: number, ramp: Ramp = VOLTAGE_RAMP): string {
  const place = Math.min(Math.max(share, 0), 1) * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  const mixed = ramp[stop].map((low, c) => Math.round(low + (ramp[stop + 1][c] - low) * (place - stop)));
  return `rgb(${mixed.join(',')})`;
}

function marksOf(flags: Record<string, boolean>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

export interface Emphasis {
  readonly selection?: Items;
  readonly marked?: readonly string[];
  readonly openPoints?: OpenPoints;
  readonly locked?: readonly string[];
  readonly sites?: readonly string[];
  readonly worstPoint?: WorstPoint;
  /** A colour for some branches, by id. */
  readonly tints?: ReadonlyMap<string, string>;
}

/** Positive where a worst point raises a bus's demand, by more load or else by less generation. */
function shiftsOf(point?: WorstPoint): Map<string, number> {
  return new Map(point?.buses.map(({ bus, loadZ, genZ }) => [bus, loadZ || -genZ]));
}

/** Gives each item's roles as flags, by id. */
function roleFlags(kind: keyof Items, roles: OutageRoles = {}): Map<string, Record<string, boolean>> {
  const flags = new Map<string, Record<string, boolean>>();
  for (const [role, items] of Object.entries(roles))
    for (const id of items[kind]) flags.set(id, { ...flags.get(id), [role]: true });
  return flags;
}

/** Pure, so that any renderer can draw the same picture. */
export function looksOf(
  source: DrawnCase,
  flow: DrawnFlow,
  shading: Shading,
  { selection, marked, openPoints, locked, sites, worstPoint, tints }: Emphasis,
): Looks {
  const shifts = shiftsOf(worstPoint);
  const { violations, binding = [] } = flow.scenarios[0];
  const movedWithin = new Set(flow.movedWithin);
  const siteBuses = new Set(sites);
  const boundBuses = new Set(binding.map(({ bus }) => bus));
  const boundBranches = new Set(binding.map(({ branch }) => branch));
  const [open, unfed, looped] = [
    new Set(flow.open),
    new Set([...flow.unfed, ...(flow.leftOut ?? [])]),
    new Set(flow.loops.flat()),
  ];
  const moved = new Set(flow.moved ?? movesTo(source, flow).map(({ branch }) => branch));
  const [busRoles, branchRoles] = [roleFlags('buses', shading.roles), roleFlags('branches', shading.roles)];
  const ends = new Map(Object.entries(flow.openEnds ?? {}));
  const brokenBuses = new Set(violations.map(({ bus }) => bus));
  const brokenBranches = new Set(violations.map(({ branch }) => branch));
  const [chosenBuses, chosenBranches] = [new Set(selection?.buses), new Set(selection?.branches)];
  const [markedBranches, lockedBranches] = [new Set(marked), new Set(locked)];
  const [steady, movable] = [new Set(openPoints?.steady), new Set(openPoints?.movable)];
  return {
    buses: source.buses.map(({ id, folds = false }, i) => {
      const share = shading.buses[i] ?? null;
      return {
        marks: marksOf({
          folds,
          unfed: unfed.has(id),
          broken: brokenBuses.has(id),
          moved: movedWithin.has(id),
          transferred: shading.transferred?.[i] ?? false,
          site: siteBuses.has(id),
          binding: boundBuses.has(id),
          chosen: chosenBuses.has(id),
          raised: (shifts.get(id) ?? 0) > 0,
          lowered: (shifts.get(id) ?? 0) < 0,
          ...busRoles.get(id),
        }),
        colour: shading.busColours ? shading.busColours[i] : share === null ? undefined : colourAt(share),
      };
    }),
    branches: source.branches.map(({ id, from }, e) => ({
      marks: marksOf({
        open: open.has(id),
        moved: moved.has(id),
        'parted-from': ends.has(id) && ends.get(id) !== 'to',
        'parted-to': ends.has(id) && ends.get(id) !== 'from',
        unfed: !open.has(id) && unfed.has(from),
        loop: looped.has(id),
        broken: brokenBranches.has(id),
        binding: boundBranches.has(id),
        marked: markedBranches.has(id),
        steady: steady.has(id),
        movable: movable.has(id),
        locked: lockedBranches.has(id),
        chosen: chosenBranches.has(id),
        tinted:
          tints?.has(id) ?? (shading.branchColours?.[e] !== undefined && !open.has(id) && !unfed.has(from)),
        ...branchRoles.get(id),
      }),
      colour: tints ? tints.get(id) : shading.branchColours?.[e],
      width: Math.round(4 * (THINNEST + (THICKEST - THINNEST) * Math.min(shading.branches[e] ?? 0, 1))) / 4,
    })),
  };
}
