/** A balanced case as a whole OpenDSS model, in one file. */
import { hasOutageFields } from '../../../model/outage-data';
import { BUS_DEFAULTS, scenarioPowers } from '../../../model/case';
import type { Branch, BusPower, Case } from '../../../model/case';
import { refuse } from '../../../model/faults';
import { isLocated } from '../../../model/geography';
import type { Note } from '../../../model/notes';
import type { NotInModel } from '../../../model/opendss-written';
import { PROFILE_FIELDS } from '../../../model/profiles';
import { joinedBuses, leftOutMask } from '../../../model/supply';
import { stemOf } from '../../common/output';
import type { Exported } from '../../common/output';
import { FREQUENCY_HZ, isIdle, writeBranch } from './branches';
import type { ModelContext, WrittenBranch } from './branches';
import { powerCommands, shuntCommands, sourceCommand } from './buses';
import { yearlyShapes } from './shapes';
import { command, comment, dssFile, Names } from './text';

const LEAST_BASE_KVA = 100;

function baseKvaOf({ buses }: Case, steps: readonly BusPower[][]): number {
  const totals = [buses, ...steps].map((powers) =>
    powers.reduce((sum, one) => sum + Math.hypot(one.pKw, one.qKvar) + Math.hypot(one.genKw, one.genKvar), 0),
  );
  return 10 ** Math.ceil(Math.log10(totals.reduce((a, b) => Math.max(a, b), LEAST_BASE_KVA)));
}

/** Without what no switching can ever supply. */
function livePart(source: Case): Case {
  const lines = source.branches.filter((branch) => !isIdle(branch));
  const leftOut = leftOutMask({ ...source, branches: lines });
  const buses = source.buses.filter((_, i) => !leftOut[i]);
  const kept = new Set(buses.map(({ id }) => id));
  return { ...source, buses, branches: lines.filter(({ from, to }) => kept.has(from) && kept.has(to)) };
}

function section(title: string, commands: readonly string[]): string[] {
  return commands.length > 0 ? ['', comment(title), ...commands] : [];
}

/** OpenDSS takes the base nearest to each bus's voltage at no load, which taps can mislead, and a dark bus lacks. */
function baseCommands(live: Case, { levels }: ModelContext): string[] {
  const bases = [...new Set(levels.values())].toSorted((a, b) => b - a);
  const closed = live.branches.filter((branch) => branch.closed);
  const isPlain = bases.length === 1 && joinedBuses(live, closed).every(Boolean);
  const stated = isPlain ? [] : [...levels].map(([bus, kvll]) => command('setkvbase', { bus, kvll }));
  return [command('set', { voltagebases: bases }), 'calcvoltagebases', ...stated];
}

/** Longitude and latitude where the case has them. A drawing's y grows downwards, and a map's upwards. */
function placeCommands(live: Case, context: ModelContext): string[] {
  const located = isLocated(live);
  return live.buses.flatMap((bus) => {
    const [x, y] = located ? [bus.lon, bus.lat] : [bus.x, bus.y && -bus.y];
    return x === undefined || y === undefined
      ? []
      : command('setbusxy', { bus: context.buses.of(bus.id), x, y });
  });
}

function notInModel(source: Case, live: Case, written: WrittenBranch[]): NotInModel[] {
  const { buses, branches } = live;
  const loads = buses.filter((bus) => !bus.source);
  const isUneven = (branch: Branch): boolean => branch.maxKva !== undefined || branch.maxFromA !== undefined;
  const { vMinPu, vMaxPu } = BUS_DEFAULTS;
  const { profiles } = source;
  const followed = new Set(buses.flatMap((bus) => PROFILE_FIELDS.map((field) => bus[field])));
  const isEven = typeof profiles?.hours === 'number';
  const found: [NotInModel, boolean][] = [
    ['voltage-limits', loads.some((bus) => bus.vMinPu !== vMinPu || bus.vMaxPu !== vMaxPu)],
    [
      'source-limits',
      buses.some(
        (bus) => bus.source && (bus.pMinKw ?? bus.pMaxKw ?? bus.qMinKvar ?? bus.qMaxKvar) !== undefined,
      ),
    ],
    ['dispatch', loads.some((bus) => bus.qMinKvar || bus.qMaxKvar)],
    ['ratings', branches.some(isUneven)],
    ['open-ends', written.some(({ keepsEnds }) => !keepsEnds)],
    ['idle', Boolean(source.outOfService?.length) || source.branches.length > branches.length],
    ['courses', branches.some(({ km, path }) => km ?? path)],
    ['uneven-steps', profiles !== undefined && !isEven],
    ['dates', isEven && profiles.minutes !== undefined],
    ['idle-shapes', isEven && profiles.shapes.some(({ name }) => !followed.has(name))],
    ['remote', branches.some(({ remote }) => remote)],
    ['outage-data', hasOutageFields(source)],
    ['unlinked', source.buses.length > buses.length],
  ];
  return found.filter(([, applies]) => applies).map(([what]) => what);
}

function notesOf(source: Case, live: Case, written: WrittenBranch[], context: ModelContext): Note[] {
  const idsWhere = (holds: (branch: Branch, e: number) => boolean): string[] =>
    live.branches.filter(holds).map(({ id }) => id);
  const lists = [
    ['names-made-plain', [...context.buses.respelt(), ...context.branches.respelt()].map(([id]) => id)],
    ['branches-split', idsWhere((_, e) => written[e].split)],
    ['impedance-given', idsWhere(({ rOhm, xOhm }) => !rOhm && !xOhm)],
    ['scenarios-as-steps', source.scenarios.map(({ name }) => name)],
  ] as const;
  const { shapes = [], hours } = source.profiles ?? {};
  const yearly: Note[] =
    typeof hours === 'number'
      ? [{ kind: 'assumed', code: 'profiles-as-yearly', steps: shapes[0].factors.length, hours }]
      : [];
  return [
    ...yearly,
    ...lists.flatMap(([code, ids]): Note[] => (ids.length > 0 ? [{ kind: 'assumed', code, ids }] : [])),
    ...notInModel(source, live, written).map((what): Note => ({
      kind: 'left-out',
      code: 'not-in-model',
      what,
    })),
  ];
}

function legend({ scenarios }: Case, { buses, branches }: ModelContext): string[] {
  return [
    ...section(
      'Each scenario is a point of the daily shapes: solve mode=daily number=1 hour=0 gives the first.',
      scenarios.map(({ name }, k) => comment(`${k + 1}: ${name}`)),
    ),
    ...section('Names that were changed', [
      ...buses.respelt().map(([id, name]) => comment(`bus ${name} was ${id}`)),
      ...branches.respelt().map(([id, name]) => comment(`branch ${name} was ${id}`)),
    ]),
  ];
}

/** The model of today's state, and what it holds in another form or not at all. Throws `InputError`. */
export function writeModel(source: Case): Exported {
  const live = livePart(source);
  const [first, ...others] = live.buses.filter((bus) => bus.source);
  if (!first) refuse({ code: 'no-source' });
  const steps = live.scenarios.map(({ name }) => scenarioPowers(live, name));
  const kvs = new Map(live.buses.map(({ id, kv }) => [id, kv]));
  const buses = new Names([...kvs.keys()]);
  const context: ModelContext = {
    buses,
    branches: new Names(live.branches.map(({ id }) => id)),
    baseKva: baseKvaOf(live, steps),
    kvOf: (id) => kvs.get(id) ?? NaN,
    levels: new Map([...kvs].map(([id, kv]) => [buses.of(id), kv])),
  };
  const written = live.branches.map((branch) => writeBranch(branch, context));
  const stepsAt = (i: number): BusPower[] => steps.map((powers) => powers[i]);
  const yearly = yearlyShapes(live);
  const lines = [
    ...[source.name, source.description, source.credit].flatMap((words) => (words ? comment(words) : [])),
    comment('A balanced model, written by Openpoint. The zero sequence is taken to equal the positive.'),
    ...legend(live, context),
    '',
    'clear',
    `set defaultbasefrequency=${FREQUENCY_HZ}`,
    sourceCommand(`new circuit.${new Names([]).fresh(source.name)}`, first, context),
    ...others.map((bus) => sourceCommand(`new vsource.source_${buses.of(bus.id)}`, bus, context)),
    ...section(
      'Branches',
      written.flatMap(({ commands }) => commands),
    ),
    ...section('Profiles', yearly?.commands ?? []),
    ...section(
      'Loads and generation',
      live.buses.flatMap((bus, i) => powerCommands(bus, stepsAt(i), context, yearly)),
    ),
    ...section(
      'Shunts',
      live.buses.flatMap((bus) => shuntCommands(bus, context)),
    ),
    ...section('Voltage bases', baseCommands(live, context)),
    ...section('Coordinates', placeCommands(live, context)),
    '',
    'set tolerance=1e-8 maxiterations=200',
    'solve',
  ];
  return { files: [dssFile(stemOf(source), lines)], notes: notesOf(source, live, written, context) };
}
