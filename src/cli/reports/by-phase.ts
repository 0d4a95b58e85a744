/** The voltages and currents of each phase. */
import type { Case } from '../../core/model/case';
import type { NodeFlow } from '../../core/evaluation/limits/phase-report';
import type { ScenarioFlow } from '../../core/evaluation/limits/report';
import { fixed } from '../../words/common/numbers';
import { firstOf, MOST_LISTED, table } from '../terminal/layout';

const PHASES = [1, 2, 3];

/** A feeder with no more buses than this has each one listed. */
const MOST_BUSES = 40;

interface PhaseNode extends NodeFlow {
  readonly bus: string;
  readonly phase: number;
}

/** Neutrals and dark nodes are left out. */
function livePhases({ nodes = [] }: ScenarioFlow): PhaseNode[] {
  return nodes.flatMap((node) => {
    const dot = node.id.lastIndexOf('.');
    const phase = Number(node.id.slice(dot + 1));
    return node.vPu > 0 && PHASES.includes(phase) ? [{ ...node, bus: node.id.slice(0, dot), phase }] : [];
  });
}

function byBus({ buses }: Case, nodes: readonly PhaseNode[]): string[] {
  const cells = new Map(
    nodes.map(({ id, vPu, angleDeg }) => [id, `${fixed(vPu, 5)} ${fixed(angleDeg, 2).padStart(7)}°`]),
  );
  return table(
    ['left', 'right', 'right', 'right'],
    [
      ['Bus', ...PHASES.map((phase) => `Phase ${phase}`)],
      ...buses.map(({ id }) => [id, ...PHASES.map((phase) => cells.get(`${id}.${phase}`) ?? '–')]),
    ],
  );
}

function byLevel({ buses }: Case, nodes: readonly PhaseNode[]): string[] {
  const levelOf = new Map(buses.map(({ id, kv }) => [id, Number(kv.toPrecision(5))]));
  const levels = [...new Set(levelOf.values())].toSorted((one, other) => other - one);
  const rows = levels.flatMap((kv) =>
    PHASES.flatMap((phase) => {
      const own = nodes.filter((node) => node.phase === phase && levelOf.get(node.bus) === kv);
      if (own.length === 0) return [];
      const low = own.reduce((a, b) => (b.vPu < a.vPu ? b : a));
      const high = own.reduce((a, b) => (b.vPu > a.vPu ? b : a));
      return [[String(kv), String(phase), fixed(low.vPu, 5), low.bus, fixed(high.vPu, 5), high.bus]];
    }),
  );
  const heads = ['Level (kV)', 'Phase', 'Lowest', 'At bus', 'Highest', 'At bus'];
  const [head, ...lines] = table(['right', 'right', 'right', 'left', 'right', 'left'], [heads, ...rows]);
  return [head, ...firstOf(lines, 2 * MOST_LISTED)];
}

function headCurrents({ buses, branches }: Case, { name, branches: flows }: ScenarioFlow): string[] {
  const sources = new Set(buses.filter(({ source }) => source).map(({ id }) => id));
  const rows = flows.flatMap(({ id, closed, currents = [] }, e) => {
    if (!closed || !(sources.has(branches[e].from) || sources.has(branches[e].to))) return [];
    return [[id, ...PHASES.map((phase) => fixed(currents.find(({ node }) => node === phase)?.currentA, 2))]];
  });
  if (rows.length === 0) return [];
  const heads = ['Branch', ...PHASES.map((phase) => `Phase ${phase}`)];
  const [head, ...lines] = table(['left', 'right', 'right', 'right'], [heads, ...rows]);
  return [`Currents (A) in the branches at a source, in ${name}:`, head, ...firstOf(lines, MOST_LISTED)];
}

/** For the scenario whose voltage falls lowest. */
export function byPhaseBlocks(source: Case, scenarios: readonly ScenarioFlow[] = []): string[][] {
  const solved = scenarios.filter(({ nodes }) => nodes?.length);
  if (solved.length === 0) return [];
  const shown = solved.reduce((a, b) => ((b.vMinPu ?? Infinity) < (a.vMinPu ?? Infinity) ? b : a));
  const why = solved.length > 1 ? ', where they fall lowest' : '';
  const voltages = (source.buses.length <= MOST_BUSES ? byBus : byLevel)(source, livePhases(shown));
  return [[`Voltages to ground (pu) in ${shown.name}${why}:`, ...voltages], headCurrents(source, shown)];
}
