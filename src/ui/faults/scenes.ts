/** What the drawings of faults show, for the screen and for paper alike. */
import type { FlowResult } from '../../core/evaluation/limits/report';
import { BASE_SCENARIO, todayOpen } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import { readOpen } from '../../core/model/open-list';
import type { OutageReport, RestoreOptions, RestoreStep } from '../../core/studies/outages/types';
import { withFlows } from '../../state/work';
import type { Work } from '../../state/work';
import type { Items } from '../kit/items';
import { byBranchShares } from '../network/colouring';
import { HEAT_RAMP, rampColours, scalesOf, voltageAndFlow } from '../network/paint';
import type { DrawnFlow, OutageRoles, Shading } from '../network/paint';
import type { Scene } from '../picture/scene';
import { text } from './text';

export type OutageScene = Scene & Required<Pick<Scene, 'painted'>>;

/** They can be seen on either theme, and on paper. */
const SUPPLY = { kept: '#6f93bd', reset: '#8a63c9', restored: '#12a06a' };

interface Painting extends Pick<OutageScene, 'title' | 'marked' | 'steps'> {
  readonly colours: OutageScene['painted']['colours'];
  readonly shading: Partial<Shading>;
  readonly moved?: readonly string[];
  readonly violations?: RestoreStep['violations'];
}

/** The study judges the limits, which may be an emergency's, so the flow's own verdict is not drawn. */
function sceneOf(
  source: Case,
  options: RestoreOptions,
  open: Topology,
  painting: Painting,
): Work<OutageScene> {
  const { scenarios = [BASE_SCENARIO], controls, step } = options;
  const { colours, shading, moved = [], violations = [], ...rest } = painting;
  const question = { open, scenarios: scenarios.slice(0, 1), controls, step, limits: 'strict' } as const;
  return withFlows(source, [question], ([solved]: readonly FlowResult[]) => {
    const flow: DrawnFlow = { ...solved, moved, scenarios: [{ ...solved.scenarios[0], violations }] };
    const scales = scalesOf(flow);
    const painted = { colours, shading: { ...voltageAndFlow(flow, scales), ...shading } };
    return { ...rest, case: source, flow, scales, painted };
  });
}

function bySupply(
  { buses, branches }: Case,
  outage?: OutageReport,
  unfed?: ReadonlySet<string>,
): Partial<Shading> {
  const [tripped, dark] = [new Set(outage?.tripped), new Set(outage?.dark)];
  const colourOf = (...ids: string[]): string | undefined => {
    if (ids.some((id) => unfed?.has(id))) return undefined;
    if (ids.some((id) => dark.has(id))) return SUPPLY.restored;
    return ids.some((id) => tripped.has(id)) ? SUPPLY.reset : SUPPLY.kept;
  };
  return {
    busColours: buses.map(({ id }) => colourOf(id)),
    branchColours: branches.map(({ from, to }) => colourOf(from, to)),
  };
}

function rolesOf(source: Case, { branch, trip, zone }: OutageReport, unfed: readonly string[]): OutageRoles {
  const within = (buses: readonly string[]): Items => {
    const inside = new Set(buses);
    const branches = source.branches.filter(({ from, to }) => inside.has(from) && inside.has(to));
    return { buses, branches: branches.map(({ id }) => id) };
  };
  const [inZone, zoned] = [new Set(zone), within(zone)];
  return {
    fault: { buses: [], branches: [branch] },
    tripped: { buses: [], branches: trip ? [trip.branch] : [] },
    zone: { buses: zone, branches: [...zoned.branches, branch] },
    dark: within(unfed.filter((bus) => !inZone.has(bus))),
  };
}

/** The network before any fault. */
export function soundScene(source: Case, options: RestoreOptions, title: string): Work<OutageScene> {
  const colours = { kind: 'swatches', title: '', swatches: [] } as const;
  const painting = { title, colours, shading: bySupply(source) };
  return sceneOf(source, options, options.open ?? todayOpen(source), painting);
}

interface OutageMoment {
  readonly steps: readonly RestoreStep[];
  /** How many of them are done. */
  readonly count: number;
  readonly title: string;
  /** For paper: every step that is done is drawn, with its number. */
  readonly numbered?: boolean;
}

/**
 * Without steps, the state is that after the reset. Lest they hide the zone, its own branches are not drawn as open
 * points, and a dead lateral's fuse only at the step that opens it.
 */
export function outageScene(
  source: Case,
  options: RestoreOptions,
  outage: OutageReport,
  { steps, count, title, numbered }: OutageMoment,
): Work<OutageScene> {
  const done = steps.slice(0, count);
  const { open, unfed, violations } = done.at(-1) ?? {
    ...outage.isolated,
    unfed: outage.dark,
    violations: [],
  };
  const [dark, wasOpen] = [new Set(unfed), readOpen(source, options.open ?? todayOpen(source))];
  const dead = new Set(
    source.branches.filter(({ from, to }) => dark.has(from) && dark.has(to)).map(({ id }) => id),
  );
  const moved = done
    .filter(({ branch, moves }, k) => numbered || k === count - 1 || moves.length > 0 || !dead.has(branch))
    .map(({ branch }) => branch);
  const drawnOpen = open.filter((id) => !dead.has(id) || wasOpen.has(id) || moved.includes(id));
  const swatches = (['kept', 'reset', 'restored'] as const).map((name) => ({
    label: text.supply[name],
    colour: SUPPLY[name],
  }));
  return sceneOf(source, options, drawnOpen, {
    title,
    violations,
    moved,
    ...(numbered ? { steps: moved } : { marked: done.slice(-1).map(({ branch }) => branch) }),
    colours: { kind: 'swatches', title: '', swatches },
    shading: { ...bySupply(source, outage, dark), roles: rolesOf(source, outage, unfed) },
  });
}

export interface BranchHeat {
  readonly title: string;
  /** By branch. One that is missing stays plain. */
  readonly values: ReadonlyMap<string, number>;
  readonly most: number;
  readonly key: string;
  readonly high: string;
  /** Only 0 has the ramp's first colour, so that the least value stands out from none. */
  readonly zeroApart?: boolean;
}

/** Each branch in the colour of its value. A bus, and so a block, has that of its highest branch. */
export function heatScene(source: Case, options: RestoreOptions, heat: BranchHeat): Work<OutageScene> {
  const { title, values, most, key, high, zeroApart } = heat;
  const skipped = zeroApart ? 1 : 0;
  const least = skipped / (HEAT_RAMP.length - 1);
  const shares = source.branches.map(({ id }) => {
    const value = values.get(id);
    return value && least + ((1 - least) * value) / most;
  });
  const { branchColours = [], weights = [] } = byBranchShares(source, shares);
  const highest = new Map<string, number>();
  source.branches.forEach(({ from, to }, e) => {
    for (const bus of [from, to])
      if (weights[e] >= (weights[highest.get(bus) ?? e] ?? 0)) highest.set(bus, e);
  });
  const atBuses = source.buses.map(({ id }) => highest.get(id) ?? -1);
  const [busColours, busWeights] = [
    atBuses.map((e) => branchColours[e]),
    atBuses.map((e) => weights[e] ?? -1),
  ];
  return sceneOf(source, options, options.open ?? todayOpen(source), {
    title,
    colours: {
      kind: 'ramp',
      title: key,
      low: zeroApart ? '> 0' : '0',
      high,
      stops: rampColours(HEAT_RAMP.slice(skipped)),
    },
    shading: { branchColours, weights, busColours, busWeights },
  });
}
