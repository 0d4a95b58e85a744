/** A balanced branch as OpenDSS lines and transformers. */
import type { Branch, OpenEnd } from '../../../model/case';
import { usualParting } from '../../../model/state';
import { ratingsKva } from '../../common/ratings';
import { command } from './text';
import type { Names, Properties } from './text';

export const FREQUENCY_HZ = 60;

/** An impedance that stands for none, per unit of the whole load. OpenDSS inverts every impedance. */
const NEGLIGIBLE_PU = 1e-7;

export interface ModelContext {
  readonly buses: Names;
  readonly branches: Names;
  /** A power of ten that is at least the whole load. */
  readonly baseKva: number;
  readonly kvOf: (bus: string) => number;
  /** Gains the buses that are made on the way, by name. */
  readonly levels: Map<string, number>;
}

/** One element of the chain that stands for a branch. */
interface ChainElement {
  readonly kind: 'line' | 'transformer';
  /** Added to the branch's name, but for the element that bears it. */
  readonly role: 'switch' | 'core' | 'series';
  /** Of the bus at its far end. */
  readonly kv: number;
  readonly properties: Properties;
}

export function negligibleOhm(kv: number, baseKva: number): number {
  return (NEGLIGIBLE_PU * kv ** 2 * 1000) / baseKva;
}

function isCharged({ bUs, gUs }: Branch): boolean {
  return bUs !== 0 || gUs !== 0;
}

/** Open, without a switch, and drawing nothing. Read again, an open line would be taken for a switch. */
export function isIdle(branch: Branch): boolean {
  return !branch.closed && !branch.switchable && (usualParting(branch) === 'both' || !isCharged(branch));
}

function line(
  role: ChainElement['role'],
  kv: number,
  [r, x]: readonly number[],
  bUs: number,
  kva?: number,
): ChainElement {
  const c = (bUs * 1000) / (2 * Math.PI * FREQUENCY_HZ);
  const normamps = kva && kva / (Math.sqrt(3) * kv);
  const sequences = { r1: r, x1: x, r0: r, x0: x, c1: c, c0: c, length: 1, units: 'none' };
  return { kind: 'line', role, kv, properties: { ...sequences, normamps, emergamps: normamps } };
}

/** Ohms and µS are at the second winding, which is where OpenDSS puts the core. */
interface TransformerData {
  readonly kvs: readonly [number, number];
  readonly tap: number;
  readonly ohm: readonly number[];
  readonly coreUs: readonly [g: number, b: number];
  readonly kva: number;
  readonly ratedKva?: number;
}

function transformer(
  role: ChainElement['role'],
  { kvs, tap, ohm, coreUs, kva, ratedKva }: TransformerData,
): ChainElement {
  const baseOhm = (kvs[1] ** 2 * 1000) / kva;
  const [r, x] = ohm.map((value) => (100 * value) / baseOhm);
  const [g, b] = coreUs.map((value) => value * 1e-4 * baseOhm);
  const properties = {
    kvs,
    kvas: [kva, kva],
    taps: tap === 1 ? undefined : [tap, 1],
    '%rs': [r / 2, r / 2],
    xhl: x,
    '%noloadloss': g || undefined,
    '%imag': -b || undefined,
    ppm_antifloat: 0,
    normhkva: ratedKva,
    emerghkva: ratedKva,
  };
  return { kind: 'transformer', role, kv: kvs[1], properties };
}

/**
 * A line has no ratio and no conductance, and a transformer has its core at one end only. What the branch has beyond
 * that goes into a transformer of negligible impedance, so that the π section is kept whole.
 */
function chainOf(branch: Branch, { kvOf, baseKva }: ModelContext): ChainElement[] {
  const { rOhm, xOhm, bUs, gUs, tap } = branch;
  const kvs = [kvOf(branch.from), kvOf(branch.to)] as const;
  const [near, far] = kvs;
  const ratings = ratingsKva(branch, kvOf);
  const ratedKva = ratings.length > 0 ? Math.min(...ratings) : undefined;
  const ohm = rOhm || xOhm ? [rOhm, xOhm] : [0, negligibleOhm(far, baseKva)];
  const core = (
    levels: TransformerData['kvs'],
    ratio: number,
    coreUs: TransformerData['coreUs'],
  ): ChainElement => {
    const tiny = [0, negligibleOhm(levels[1], baseKva)];
    return transformer('core', { kvs: levels, tap: ratio, ohm: tiny, coreUs, kva: 10 * baseKva });
  };
  const isLine = near === far && tap === 1;
  if (isLine && gUs === 0) return [line('series', far, ohm, bUs, ratedKva)];
  if (isLine || ohm[0] < 0 || ohm[1] <= 0 || bUs > 0) {
    const last = gUs === 0 ? [] : [core([far, far], 1, [gUs / 2, 0])];
    return [core(kvs, tap, [gUs / 2, 0]), line('series', far, ohm, bUs, ratedKva), ...last];
  }
  const seen = (far / (near * tap)) ** 2 / 2;
  const kva = ratedKva ?? 10 * baseKva;
  return [
    ...(isCharged(branch) ? [core([near, near], 1, [gUs * seen, bUs * seen])] : []),
    transformer('series', { kvs, tap, ohm, coreUs: [gUs / 2, bUs / 2], kva, ratedKva }),
  ];
}

function endsOf(parting: OpenEnd): ('from' | 'to')[] {
  return parting === 'from' || parting === 'to' ? [parting] : ['from', 'to'];
}

/** Where a branch opens matters if it charges, or its switches have names. */
function hasEnds(branch: Branch): boolean {
  return isCharged(branch) || branch.fromSwitch !== undefined || branch.toSwitch !== undefined;
}

/** Only a line can be a switch, so anything else gets one in series, at each end where it may open. */
function switchedChain(branch: Branch, context: ModelContext): ChainElement[] {
  const chain = chainOf(branch, context);
  if (!branch.switchable || (chain.length === 1 && chain[0].kind === 'line')) return chain;
  const ends = endsOf(hasEnds(branch) ? branch.openEnd : 'from');
  const switchAt = (end: 'from' | 'to'): ChainElement[] => {
    const kv = context.kvOf(branch[end]);
    return ends.includes(end) ? [line('switch', kv, [0, negligibleOhm(kv, context.baseKva)], 0)] : [];
  };
  return [...switchAt('from'), ...chain, ...switchAt('to')];
}

/** A switch control says at which terminal a line opens. `elements` are those of the chain. */
function switchCommands(branch: Branch, elements: readonly string[], names: Names): string[] {
  const { id, closed, fromSwitch, toSwitch } = branch;
  if (!hasEnds(branch)) return closed ? [] : [`open ${elements[0]} 1`];
  const state = closed ? 'close' : 'open';
  return endsOf(usualParting(branch)).flatMap((end) => {
    const [switchedobj, switchedterm, own] =
      end === 'from' ? [elements[0], 1, fromSwitch] : [elements[elements.length - 1], 2, toSwitch];
    const head = `new swtcontrol.${names.fresh(own ?? `${id}_${end}`)}`;
    const control = command(head, { switchedobj, switchedterm, normal: state, state });
    return closed ? control : [control, `open ${switchedobj} ${switchedterm}`];
  });
}

/** Its buses, first to last. Open for good at one end, a branch ends at a bus of its own. */
function pathOf(branch: Branch, chain: readonly ChainElement[], context: ModelContext): string[] {
  const { buses, branches, levels, kvOf } = context;
  const newBus = (suffix: string | number, kv: number): string => {
    const bus = buses.fresh(`${branches.of(branch.id)}_${suffix}`);
    levels.set(bus, kv);
    return bus;
  };
  const loose = branch.closed || branch.switchable ? undefined : usualParting(branch);
  const busAt = (end: 'from' | 'to'): string =>
    loose === end ? newBus('open', kvOf(branch[end])) : buses.of(branch[end]);
  return [busAt('from'), ...chain.slice(0, -1).map(({ kv }, k) => newBus(k + 1, kv)), busAt('to')];
}

export interface WrittenBranch {
  readonly commands: readonly string[];
  /** It is more than one element. */
  readonly split: boolean;
  /** It can open in just the ways in which the branch can. */
  readonly keepsEnds: boolean;
}

export function writeBranch(branch: Branch, context: ModelContext): WrittenBranch {
  const chain = switchedChain(branch, context);
  const path = pathOf(branch, chain, context);
  const name = context.branches.of(branch.id);
  const switches = chain.filter(({ role }) => role === 'switch').length;
  const named = chain.findIndex(({ role }) => role === (switches > 0 ? 'switch' : 'series'));
  const elements = chain.map(
    ({ kind, role }, k) => `${kind}.${k === named ? name : context.branches.fresh(`${name}_${role}`)}`,
  );
  const commands = chain.map(({ kind, role, properties }, k) => {
    const [head, bus1, bus2] = [`new ${elements[k]}`, path[k], path[k + 1]];
    if (kind === 'transformer')
      return command(head, { phases: 3, buses: `[${bus1} ${bus2}]`, ...properties });
    const marked = branch.switchable && (k === named || role === 'switch');
    return command(head, { phases: 3, bus1, bus2, switch: marked ? 'yes' : undefined, ...properties });
  });
  if (branch.switchable) commands.push(...switchCommands(branch, elements, context.branches));
  const losesEnds = branch.switchable && isCharged(branch) && (branch.openEnd === 'any' || switches > 1);
  return { commands, split: chain.length > 1, keepsEnds: !losesEnds };
}
