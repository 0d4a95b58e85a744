/** Buses and branches with one scenario's power flow, as GeoJSON (RFC 7946). */
import { scenarioPowers, todayOpen } from '../model/case';
import type { Case, LonLat } from '../model/case';
import { refuse } from '../model/faults';
import { courseOf, isLocated, lengthsKm, lonLatOf } from '../model/geography';
import type { Note } from '../model/notes';
import { movesTo, usualParting } from '../model/state';
import type { SwitchState } from '../model/state';
import { lineTest } from '../model/switchable';
import { feederOfBranches, feederOfBuses, feedersOf } from '../topology/feeders';
import { stemOf } from './common/output';
import type { Exported } from './common/output';

const MAP_FORMAT = { format: 'openpoint-map', version: 1 } as const;
const PHASES = [1, 2, 3] as const;

/** What a map takes of a scenario's flow. Its lists are empty where there is no solution. */
interface MappedScenario {
  readonly name: string;
  readonly converged: boolean;
  readonly lossKw: number | null;
  readonly violations: readonly { readonly kind: string; readonly bus?: string; readonly branch?: string }[];
  readonly buses: readonly { readonly vPu: number | null; readonly unbalance?: number }[];
  readonly nodes?: readonly { readonly id: string; readonly vPu: number }[];
  readonly branches: readonly (Readonly<
    Record<'pFromKw' | 'qFromKvar' | 'pToKw' | 'qToKvar' | 'currentA' | 'lossKw', number>
  > & {
    readonly loading?: number;
    readonly currents?: readonly { readonly node: number; readonly currentA: number }[];
  })[];
}

export interface MappedFlow extends SwitchState {
  readonly scenarios: readonly MappedScenario[];
}

type MapProperties = Readonly<Record<string, string | number | boolean | undefined | null>>;

interface MapFeature {
  readonly type: 'Feature';
  readonly geometry: { readonly type: string; readonly coordinates: LonLat | readonly LonLat[] } | null;
  readonly properties: MapProperties;
}

function byPhase(name: string, valueOf: (node: number) => number | undefined): MapProperties {
  return Object.fromEntries(PHASES.map((node) => [name.replace('#', String(node)), valueOf(node)]));
}

/** The kinds of limit that are broken at each bus, or on each branch. */
function brokenAt(
  { violations }: MappedScenario,
  entity: 'bus' | 'branch',
): (id: string) => string | undefined {
  const kinds = new Map<string | undefined, Set<string>>();
  for (const one of violations)
    kinds.set(one[entity], (kinds.get(one[entity]) ?? new Set<string>()).add(one.kind));
  return (id) => [...(kinds.get(id) ?? [])].join() || undefined;
}

function busFeatures(source: Case, { open }: SwitchState, flow: MappedScenario): MapFeature[] {
  const [feeders, powers, broken] = [
    feedersOf(source),
    scenarioPowers(source, flow.name),
    brokenAt(flow, 'bus'),
  ];
  const [now, today] = [open, todayOpen(source)].map((state) => feederOfBuses(source, state));
  const nodes = new Map(flow.nodes?.map(({ id, vPu }) => [id, vPu]));
  return source.buses.map((bus, i) => {
    const [at, result] = [lonLatOf(bus), flow.buses.at(i)];
    const properties = {
      kind: 'bus',
      id: bus.id,
      feeder: feeders[now[i]]?.name,
      feeder_today: feeders[today[i]]?.name,
      source: bus.source,
      kv: bus.kv,
      p_kw: powers[i].pKw,
      q_kvar: powers[i].qKvar,
      gen_kw: powers[i].genKw,
      gen_kvar: powers[i].genKvar,
      v_pu: result?.vPu,
      ...(source.circuit && {
        ...byPhase('v#_pu', (node) => nodes.get(`${bus.id}.${node}`)),
        unbalance: result?.unbalance,
      }),
      broken: broken(bus.id),
    };
    return { type: 'Feature', geometry: at ? { type: 'Point', coordinates: at } : null, properties };
  });
}

function branchFeatures(source: Case, state: SwitchState, flow: MappedScenario): MapFeature[] {
  const busOf = new Map(source.buses.map((bus) => [bus.id, bus]));
  const ends = new Map(Object.entries(state.openEnds ?? {}));
  const open = new Set(state.open);
  const parted = new Map(
    source.branches
      .filter(({ id }) => open.has(id))
      .map((one) => [one.id, ends.get(one.id) ?? usualParting(one)]),
  );
  const moved = new Set(movesTo(source, state).map(({ branch }) => branch));
  const [feeders, lengths, broken] = [feedersOf(source), lengthsKm(source), brokenAt(flow, 'branch')];
  const owners = feederOfBranches(source, feederOfBuses(source, state.open), parted);
  const isLine = lineTest(source);
  return source.branches.map((branch, e) => {
    const { id, from, to } = branch;
    const [course, result] = [courseOf(branch, busOf.get(from), busOf.get(to)), flow.branches.at(e)];
    const properties = {
      kind: 'branch',
      id,
      feeder: feeders[owners[e]]?.name,
      from,
      to,
      is_line: isLine(branch),
      length_km: lengths[e],
      switchable: branch.switchable,
      open: open.has(id),
      moved: moved.has(id),
      p_from_kw: result?.pFromKw,
      q_from_kvar: result?.qFromKvar,
      p_to_kw: result?.pToKw,
      q_to_kvar: result?.qToKvar,
      current_a: result?.currentA,
      ...(source.circuit &&
        byPhase('i#_a', (node) => result?.currents?.find((phase) => phase.node === node)?.currentA)),
      loading: result?.loading,
      loss_kw: result?.lossKw,
      broken: broken(id),
    };
    return {
      type: 'Feature',
      geometry: course ? { type: 'LineString', coordinates: course } : null,
      properties,
    };
  });
}

/** What is not known is null and not absent, so that a GIS finds the same columns in every file. */
function jsonOf(value: object): string {
  return JSON.stringify(value, (_key, item: unknown) => item ?? null);
}

/** Refuses a case that has no place on the globe. */
export function needsLocated(source: Case): void {
  if (!isLocated(source)) refuse({ code: 'needs-located' });
}

/** `result` is the flow of `source` in one scenario. Throws `InputError`. */
export function writeGeoJson(source: Case, result: MappedFlow): Exported {
  needsLocated(source);
  const { length: count } = result.scenarios;
  if (count !== 1) refuse({ code: 'map-scenarios', count, place: { field: 'scenarios' } });
  const [flow] = result.scenarios;
  const [buses, branches] = [busFeatures(source, result, flow), branchFeatures(source, result, flow)];
  const about = { ...MAP_FORMAT, scenario: flow.name, converged: flow.converged, loss_kw: flow.lossKw };
  const head = `"name":${JSON.stringify(source.name)},"openpoint":${jsonOf({ ...about, credit: source.credit })}`;
  const features = [...buses, ...branches].map(jsonOf).join(',\n');
  const text = `{"type":"FeatureCollection",${head},"features":[\n${features}\n]}\n`;

  const unplaced = (list: readonly MapFeature[]): string[] =>
    list.flatMap(({ geometry, properties }) => (geometry ? [] : String(properties['id'])));
  const left = { buses: unplaced(buses), branches: unplaced(branches) };
  const idle = source.outOfService?.map(({ id }) => id) ?? [];
  const notes: Note[] = [];
  if (left.buses.length > 0) notes.push({ kind: 'left-out', code: 'no-geometry', ...left });
  if (idle.length > 0) notes.push({ kind: 'left-out', code: 'idle-unmapped', ids: idle });
  if (!flow.converged) notes.push({ kind: 'left-out', code: 'no-results' });
  const bytes = new TextEncoder().encode(text);
  return { files: [{ name: `${stemOf(source)}.geojson`, type: 'application/geo+json', bytes }], notes };
}
