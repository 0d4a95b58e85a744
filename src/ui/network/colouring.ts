/** What each colouring paints, and what its legend must say. */
import type { FlowResult } from '../../core/evaluation/limits/report';
import { scenarioPowers } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { LOW_VOLTAGE_KV } from '../../core/model/circuit';
import {
  feederOfBranches,
  feederOfBuses,
  feederOfBusesToday,
  feedersOf,
  IN_SUBSTATION,
  isTransfer,
} from '../../core/topology/feeders';
import type { Colouring } from '../../state/drawing';
import { fixed, kw, pu } from '../../words/common/numbers';
import { FEEDER_COLOURS, feederColours, feedersByRank, SUBSTATION_COLOUR } from './feeder-colours';
import { colourAt, HEAT_RAMP, rampColours, VOLTAGE_RAMP, voltageAndFlow } from './paint';
import type { Ramp, Scales, Shading } from './paint';
import { text } from './text';

export { bestColouring, COLOURINGS } from '../../state/drawing';
export type { Colouring } from '../../state/drawing';

/** With more buses than this they are too small to carry the voltage's colour alone. */
export const DENSE_BUSES = 80;

export interface Swatch {
  readonly label: string;
  readonly colour: string;
}

/** A legend as data, in the user's language. Colours are plain CSS colours. */
export type ColourKey =
  | {
      readonly kind: 'ramp';
      readonly title: string;
      readonly low: string;
      readonly high: string;
      /** Evenly spaced, from low to high. */
      readonly stops: readonly string[];
    }
  | { readonly kind: 'swatches'; readonly title: string; readonly swatches: readonly Swatch[] };

type Colours = Pick<Shading, 'busColours' | 'branchColours' | 'weights'>;

/** Lines take so many shades of a ramp, which lets a renderer draw those of one shade together. */
const SHADES = 24;

function shadesOf(ramp: Ramp): (share: number) => string {
  const shades = Array.from({ length: SHADES + 1 }, (_, k) => colourAt(k / SHADES, ramp));
  return (share) => shades[Math.round(SHADES * Math.min(Math.max(share, 0), 1))];
}

const [heatShade, voltageShade] = [shadesOf(HEAT_RAMP), shadesOf(VOLTAGE_RAMP)];

/** Colours branches by any quantity, given as shares from 0 to 1. Buses stay plain. */
export function byBranchShares(source: Case, shares: readonly (number | undefined)[]): Colours {
  return {
    busColours: source.buses.map(() => undefined),
    branchColours: shares.map((share) => (share === undefined ? undefined : heatShade(share))),
    weights: shares.map((share) => share ?? -1),
  };
}

function byFeeder(source: Case, owners: readonly number[]): Colours {
  const colours = feederColours(source);
  const colourOf = (owner: number): string | undefined =>
    owner === IN_SUBSTATION ? SUBSTATION_COLOUR : colours[owner];
  return { busColours: owners.map(colourOf), branchColours: feederOfBranches(source, owners).map(colourOf) };
}

const joined = new WeakMap<Case, readonly number[][]>();

/** Each branch's two buses, by index. */
function busesOfBranches(source: Case): readonly number[][] {
  let ends = joined.get(source);
  if (!ends) {
    const places = new Map(source.buses.map(({ id }, i) => [id, i]));
    ends = source.branches.map(({ from, to }) => [from, to].map((id) => places.get(id) ?? -1));
    joined.set(source, ends);
  }
  return ends;
}

/** A branch has the colour of its lower end. */
function byVoltage(source: Case, shading: Shading): Colours {
  if (source.buses.length <= DENSE_BUSES) return {};
  const shareAt = (bus: number): number => shading.buses[bus] ?? Infinity;
  const shares = busesOfBranches(source).map(([from, to]) => Math.min(shareAt(from), shareAt(to)));
  return {
    branchColours: shares.map((share) => (share === Infinity ? undefined : voltageShade(share))),
    weights: shares.map((share) => -share),
  };
}

/** Phases 1, 2 and 3 alone, then any two, then all three. */
const PHASE_COLOURS = [
  FEEDER_COLOURS[5],
  FEEDER_COLOURS[2],
  FEEDER_COLOURS[0],
  FEEDER_COLOURS[1],
  SUBSTATION_COLOUR,
];

function phaseColour(nodes?: ReadonlySet<number>): string | undefined {
  return nodes && PHASE_COLOURS[nodes.size === 1 ? [...nodes][0] - 1 : nodes.size + 1];
}

/** At low voltage nodes 1 and 2 may be the halves of one phase, so it is left plain unless the whole case is there. */
function byPhase({ buses, branches, circuit }: Case): Colours {
  const low = new Set(buses.filter(({ kv }) => kv <= LOW_VOLTAGE_KV).map(({ id }) => id));
  const [atBus, inSpan] = [new Map<string, Set<number>>(), new Map<string, Set<number>>()];
  // Branches in parallel, such as a bank of single-phase regulators, are drawn as one.
  const spanOf = new Map(branches.map(({ id, from, to }) => [id, [from, to].toSorted().join('\n')]));
  const { lines = [], reactors = [], transformers = [] } = circuit ?? {};
  const elements = [
    ...[...lines, ...reactors].map(({ branch, from, to }) => ({ branch, ends: [from, to] })),
    ...transformers.map(({ branch, windings }) => ({
      branch,
      ends: windings.map(({ terminal }) => terminal),
    })),
  ];
  for (const { branch = '', ends } of elements)
    for (const { bus, nodes } of ends) {
      if (low.has(bus) && low.size < buses.length) continue;
      for (const node of nodes.filter((n) => n >= 1 && n <= 3)) {
        atBus.set(bus, (atBus.get(bus) ?? new Set()).add(node));
        const span = spanOf.get(branch) ?? '';
        inSpan.set(span, (inSpan.get(span) ?? new Set()).add(node));
      }
    }
  return {
    busColours: buses.map(({ id }) => phaseColour(atBus.get(id))),
    branchColours: branches.map(({ id }) => phaseColour(inSpan.get(spanOf.get(id) ?? ''))),
  };
}

const phased = new WeakMap<Case, Colours>();

function phaseColours(source: Case): Colours {
  const colours = phased.get(source) ?? byPhase(source);
  phased.set(source, colours);
  return colours;
}

/** For the whole case, in its order. Widths always show the flow. */
export function shadingOf(source: Case, flow: FlowResult, colouring: Colouring, scales: Scales): Shading {
  const plain = voltageAndFlow(flow, scales);
  const { branches } = flow.scenarios[0];
  const [owners, today] = [feederOfBuses(source, flow.open), feederOfBusesToday(source)];
  const colours: Record<Colouring, () => Colours> = {
    feeder: () => byFeeder(source, owners),
    voltage: () => byVoltage(source, plain),
    loading: () =>
      byBranchShares(
        source,
        branches.map(({ loading }) => loading),
      ),
    loss: () =>
      byBranchShares(
        source,
        branches.map(({ lossKw }) => Math.max(lossKw, 0) / (scales.mostLossKw ?? 1)),
      ),
    phase: () => phaseColours(source),
  };
  const transferred = scenarioPowers(source, flow.scenarios[0].name).map(
    ({ pKw }, i) => pKw !== 0 && isTransfer(today[i], owners[i]),
  );
  return { ...plain, ...colours[colouring](), transferred };
}

/** A feeder as the drawing names it: by its head, without the class of an OpenDSS element. */
export function feederLabel({ circuit }: Case, name: string): string {
  return circuit ? name.replace(/^line\./, '') : name;
}

/** A standby feeder is listed only while it supplies something. */
function feederSwatches(source: Case, { open }: FlowResult): Swatch[] {
  const [feeders, colours, isOpen] = [feedersOf(source), feederColours(source), new Set(open)];
  return feedersByRank(source)
    .filter((f) => !feeders[f].standby || feeders[f].heads.some((id) => !isOpen.has(id)))
    .map((f) => ({ label: feederLabel(source, feeders[f].name), colour: colours[f] }));
}

export function voltageKey({ lowPu, highPu }: Scales): ColourKey {
  const [low, high] = [`≤ ${fixed(lowPu, 2)}`, pu(highPu, 2)];
  return { kind: 'ramp', title: text.voltage, low, high, stops: rampColours(VOLTAGE_RAMP) };
}

export function keyOf(source: Case, flow: FlowResult, colouring: Colouring, scales: Scales): ColourKey {
  const title = text.colourings[colouring];
  if (colouring === 'voltage') return voltageKey(scales);
  if (colouring === 'feeder') return { kind: 'swatches', title, swatches: feederSwatches(source, flow) };
  if (colouring === 'phase')
    return {
      kind: 'swatches',
      title,
      swatches: text.phases.map((label, k) => ({ label, colour: PHASE_COLOURS[k] })),
    };
  const high = colouring === 'loading' ? '100%' : kw(scales.mostLossKw ?? 1);
  return { kind: 'ramp', title, low: '0', high: `≥ ${high}`, stops: rampColours(HEAT_RAMP) };
}
