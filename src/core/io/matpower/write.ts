import { hasOutageFields } from '../../model/outage-data';
import type { Branch, Bus, Case } from '../../model/case';
import type { Dropped } from '../../model/foreign';
import { joinedBuses } from '../../model/supply';
import { partingOf } from '../../model/with-state';
import { ratingsKva } from '../common/ratings';

const BASE_MVA = 10;
const LONGEST_NAME = 63;

export interface MatpowerFile {
  readonly text: string;
  readonly dropped: readonly Dropped[];
}

interface Shunt {
  kw: number;
  kvar: number;
}

/** A MATPOWER case of format 2 for today's state, and what it could not hold. */
export function writeMatpower(source: Case): MatpowerFile {
  const { name, description, credit, buses, branches } = source;
  const numbered = buses.every(({ id }) => /^[1-9]\d{0,5}$/.test(id));
  const numbers = new Map(buses.map(({ id }, i) => [id, numbered ? Number(id) : i + 1]));
  const kvs = new Map(buses.map(({ id, kv }) => [id, kv]));
  const numberOf = (id: string): number => numbers.get(id) ?? NaN;
  const kvOf = (id: string): number => kvs.get(id) ?? NaN;
  const shunts = busShunts(source, kvOf);
  const generators = buses.filter((bus) => bus.source || bus.genKw || bus.genKvar);
  const names = buses.map(({ id }) => `\t'${oneLine(id).replaceAll("'", "''")}';`);
  const lines = [
    `function mpc = ${functionName(name)}`,
    ...[name, description, credit].flatMap((words) => (words ? [`% ${oneLine(words)}`] : [])),
    '',
    "mpc.version = '2';",
    `mpc.baseMVA = ${BASE_MVA};`,
    ...matrix(
      'bus',
      'bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin',
      buses.map((bus, i) => [numberOf(bus.id), ...busCells(bus, shunts[i])]),
    ),
    ...matrix(
      'gen',
      'bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max ramp_agc ramp_10 ramp_30 ramp_q apf',
      generators.map((bus) => [numberOf(bus.id), ...genCells(bus), ...Array<number>(11).fill(0)]),
    ),
    ...matrix(
      'branch',
      'fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax',
      branches.map((branch) => [numberOf(branch.from), numberOf(branch.to), ...branchCells(branch, kvOf)]),
    ),
    ...(numbered ? [] : ['', 'mpc.bus_name = {', ...names, '};']),
  ];
  return { text: `${lines.join('\n')}\n`, dropped: droppedFrom(source, numbered, kvOf) };
}

/** A line end would let a user's text out of its comment or its quotes. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

function functionName(name: string): string {
  const word = name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  // No keyword of MATLAB holds a digit or an underscore.
  return (/^[A-Za-z]\w*?[\d_]/.test(word) ? word : `case_${word}`).slice(0, LONGEST_NAME);
}

function matrix(name: string, heads: string, rows: readonly (readonly number[])[]): string[] {
  const cell = (value: number): string => String(Number(value.toPrecision(15))).replace('Infinity', 'Inf');
  const body = rows.map((row) => `\t${row.map(cell).join('\t')};`);
  return ['', `%\t${heads.replaceAll(' ', '\t')}`, `mpc.${name} = [`, ...body, '];'];
}

function busCells(bus: Bus, shunt: Shunt): number[] {
  const { source, pKw, qKvar, genKw, genKvar } = bus;
  const powers = [source ? pKw - genKw : pKw, source ? qKvar - genKvar : qKvar, shunt.kw, shunt.kvar];
  return [
    source ? 3 : 1,
    ...powers.map((kw) => kw / 1000),
    1,
    source ? bus.vPu : 1,
    bus.angleDeg ?? 0,
    bus.kv,
    1,
    bus.vMaxPu,
    bus.vMinPu,
  ];
}

function genCells(bus: Bus): number[] {
  const [p, q] = [bus.genKw / 1000, bus.genKvar / 1000];
  if (!bus.source) return [p, q, q, q, 1, BASE_MVA, 1, p, p];
  const { pMinKw = -Infinity, pMaxKw = Infinity, qMinKvar = -Infinity, qMaxKvar = Infinity } = bus;
  return [0, 0, qMaxKvar / 1000, qMinKvar / 1000, bus.vPu, BASE_MVA, 1, pMaxKw / 1000, pMinKw / 1000];
}

function branchCells(branch: Branch, kvOf: (id: string) => number): number[] {
  const { from, to, rOhm, xOhm, bUs, tap, closed, line } = branch;
  const kv = kvOf(to);
  const baseOhm = kv ** 2 / BASE_MVA;
  const ratings = ratingsKva(branch, kvOf);
  const rateMva = ratings.length > 0 ? Math.min(...ratings) / 1000 : 0;
  // A ratio of 0 marks a line.
  const ratio = tap === 1 && (line ?? kvOf(from) === kv) ? 0 : tap;
  return [
    rOhm / baseOhm,
    xOhm / baseOhm,
    (bUs * baseOhm) / 1e6,
    rateMva,
    0,
    0,
    ratio,
    0,
    Number(closed),
    -360,
    360,
  ];
}

/** Each bus's own shunt, with what MATPOWER's branch lacks: conductance, and charging while open at one end. */
function busShunts({ buses, branches }: Case, kvOf: (id: string) => number): Shunt[] {
  const shunts = new Map(buses.map((bus) => [bus.id, { kw: bus.shuntKw, kvar: bus.shuntKvar }]));
  for (const branch of branches) {
    const add = (end: 'from' | 'to', siemens: number, susceptance: number): void => {
      const shunt = shunts.get(branch[end]);
      const scale = 1000 * (kvOf(branch.to) / (end === 'from' ? branch.tap : 1)) ** 2;
      if (!shunt) return;
      shunt.kw += siemens * scale;
      shunt.kvar += susceptance * scale;
    };
    const { rOhm, xOhm, closed } = branch;
    const openEnd = partingOf(branch);
    const [g, b] = [branch.gUs / 2e6, branch.bUs / 2e6];
    if (closed) {
      add('from', g, 0);
      add('to', g, 0);
    } else if (openEnd !== 'both') {
      // The near half, and the far half behind the series impedance: y + y / (1 + z·y).
      const [re, im] = [1 + rOhm * g - xOhm * b, rOhm * b + xOhm * g];
      const size = re * re + im * im;
      add(openEnd === 'to' ? 'from' : 'to', g + (g * re + b * im) / size, b + (b * re - g * im) / size);
    }
  }
  return [...shunts.values()];
}

function droppedFrom(source: Case, numbered: boolean, kvOf: (id: string) => number): Dropped[] {
  const { buses, branches, outOfService = [], scenarios } = source;
  const uneven = (ratings: readonly number[]): boolean =>
    Math.max(...ratings) > Math.min(...ratings) * (1 + 1e-9);
  const fed = joinedBuses(
    source,
    branches.filter(({ closed }) => closed),
  );
  const found: [Dropped, boolean][] = [
    ['scenarios', scenarios.length > 0],
    ['profiles', source.profiles !== undefined],
    ['remote', branches.some(({ remote }) => remote)],
    ['outage-data', hasOutageFields(source)],
    ['bus-ids', !numbered],
    ['branch-ids', branches.some(({ id }, e) => id !== String(e + 1))],
    ['locks', branches.some(({ switchable }) => !switchable)],
    ['coordinates', buses.some(({ x, y }) => x !== undefined || y !== undefined)],
    ['geography', buses.some(({ lon }) => lon !== undefined) || branches.some(({ km, path }) => km ?? path)],
    ['generation', buses.some((bus) => bus.source && (bus.genKw || bus.genKvar))],
    ['dispatch', buses.some((bus) => !bus.source && (bus.qMinKvar || bus.qMaxKvar))],
    ['conductance', branches.some(({ gUs }) => gUs)],
    ['open-ends', branches.some(({ openEnd }) => openEnd !== 'both')],
    ['switch-names', branches.some(({ fromSwitch, toSwitch }) => fromSwitch ?? toSwitch)],
    ['terminal-ratings', branches.some((branch) => uneven(ratingsKva(branch, kvOf)))],
    ['out-of-service', outOfService.length > 0],
    ['dark-buses', fed.includes(false)],
    ['zero-impedance', branches.some(({ rOhm, xOhm }) => !rOhm && !xOhm)],
  ];
  return found.filter(([, applies]) => applies).map(([what]) => what);
}
