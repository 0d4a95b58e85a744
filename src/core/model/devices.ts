import { BASE_SCENARIO } from './case';
import type { Case } from './case';
import type { Loading } from './loading';
import type { Decision } from './decision';
import type { Network } from './network';

/** A bus that may inject any reactive power within a range, in per unit. */
export interface Control {
  readonly bus: number;
  readonly qMin: number;
  readonly qMax: number;
}

export const DEVICE_KINDS = ['capacitor', 'generator'] as const;
export type DeviceKind = (typeof DEVICE_KINDS)[number];

/** A device that a run may place: a shunt capacitor, or a generator at unity power factor. */
export interface Site {
  readonly bus: number;
  readonly kind: DeviceKind;
  /** In per unit, and in the user's kvar or kW. */
  readonly size: number;
  readonly rating: number;
}

export type Placement =
  | { readonly kind: 'capacitor'; readonly bus: string; readonly kvar: number }
  | { readonly kind: 'generator'; readonly bus: string; readonly kw: number };

/** The sites at which a decision places a device. */
export function placedSites({ sites }: Network, { placed }: Decision): Site[] {
  return sites.filter((_, k) => placed[k] === 1);
}

export function withGenerators(network: Network, decision: Decision, loading: Loading): Loading {
  if (network.sites.length === 0) return loading;
  const p = loading.p.slice();
  for (const { bus, kind, size } of placedSites(network, decision))
    if (kind === 'generator') p[bus] -= size * loading.output;
  const { name, q, output, limits } = loading;
  return { name, p, q, output, limits };
}

/** For a result: absent where the run has no sites. */
export function placementsOf(network: Network, decision: Decision): { placements?: Placement[] } {
  if (network.sites.length === 0) return {};
  const placements = placedSites(network, decision).map(({ bus: i, kind, rating }): Placement => {
    const bus = network.case.buses[i].id;
    return kind === 'capacitor' ? { kind, bus, kvar: rating } : { kind, bus, kw: rating };
  });
  return { placements };
}

/** The case with devices built into it. `outputOf` is the share of its size that a generator gives in a scenario. */
export function applyPlacements(
  source: Case,
  placements: readonly Placement[],
  outputOf: (scenario: string) => number = () => 1,
): Case {
  const kvarAt = (bus: string): number =>
    placements.reduce(
      (sum, each) => sum + (each.bus === bus && each.kind === 'capacitor' ? each.kvar : 0),
      0,
    );
  const generators = placements.filter((each) => each.kind === 'generator');
  const kwAt = (bus: string): number => generators.find((each) => each.bus === bus)?.kw ?? 0;
  const genKw = new Map(source.buses.map((bus) => [bus.id, bus.genKw]));
  return {
    ...source,
    buses: source.buses.map((bus) => ({
      ...bus,
      shuntKvar: bus.shuntKvar + kvarAt(bus.id),
      genKw: bus.genKw + kwAt(bus.id) * outputOf(BASE_SCENARIO),
    })),
    scenarios: source.scenarios.map(({ name, changes }) => {
      const unlisted = generators
        .filter(({ bus }) => !changes.some((change) => change.bus === bus))
        .map(({ bus }) => ({ bus, genKw: undefined }));
      const raised = [...changes, ...unlisted].map((change) =>
        kwAt(change.bus) === 0
          ? change
          : {
              ...change,
              genKw: (change.genKw ?? genKw.get(change.bus) ?? 0) + kwAt(change.bus) * outputOf(name),
            },
      );
      return { name, changes: raised };
    }),
  };
}
