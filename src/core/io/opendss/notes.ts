/** What the reading of a script read, assumed and left out. */
import { BUS_DEFAULTS } from '../../model/case';
import type { Case } from '../../model/case';
import type { Circuit, CircuitLoad } from '../../model/circuit';
import type { Note, NoteKind, NoteValues } from '../../model/notes';
import type { DssCounted } from '../../model/opendss';
import type { Assembly } from './assemble';
import type { BusBases } from './build/bases';
import { CLASSES, SKIPPED_CLASSES } from './classes/catalogue';
import { DssStorage } from './classes/inverters';
import type { DssScript } from './script';

type ListCode = {
  [Code in keyof NoteValues]: keyof NoteValues[Code] extends 'ids' ? Code : never;
}[keyof NoteValues] &
  `dss-${string}`;

function listing(
  kind: NoteKind,
  code: Exclude<ListCode, 'dss-bases-assumed' | 'dss-no-switches'>,
  ids: readonly string[],
): Note[] {
  return ids.length > 0 ? [{ kind, code, ids }] : [];
}

export function notesOf(
  source: Case,
  script: DssScript,
  assembly: Assembly,
  { far, unsupplied }: BusBases,
): Note[] {
  return [
    ...read(source, script, assembly.circuit),
    ...assumed(source, script, assembly, far),
    ...leftOut(unsupplied, script, assembly),
  ];
}

function read({ buses, branches }: Case, { space }: DssScript, circuit: Circuit): Note[] {
  const kinds = [
    'transformers',
    'regulators',
    'reactors',
    'capacitors',
    'capacitorControls',
    'loads',
    'generators',
    'protection',
    'shapes',
  ] as const;
  const counts: [DssCounted, number][] = [
    ['sources', circuit.sources.length],
    ['lines', circuit.lines.length],
    ['switches', branches.filter((branch) => branch.switchable).length],
    ...kinds.map((kind): [DssCounted, number] => [kind, circuit[kind].length]),
  ];
  const open = branches.filter((branch) => !branch.closed).length;
  const loadKw = buses.reduce((sum, bus) => sum + bus.pKw, 0);
  return [
    {
      kind: 'read',
      code: 'case-size',
      buses: buses.length,
      branches: branches.length,
      open,
      scenarios: 0,
      loadKw,
    },
    {
      kind: 'read',
      code: 'dss-read',
      files: space.folder.opened.size,
      counts: counts.filter(([, count]) => count > 0),
    },
    ...Object.entries(space.multipliers).flatMap(([name, value]): Note[] =>
      value === 1 ? [] : [{ kind: 'read', code: 'dss-multiplier', name, value }],
    ),
  ];
}

function assumed(
  { branches }: Case,
  { space, circuits }: DssScript,
  assembly: Assembly,
  farBases: readonly string[],
): Note[] {
  const kind = 'assumed';
  const { shapes, ownStep } = assembly.circuit;
  const steps = shapes.reduce((most, { p }) => Math.max(most, p.length), 0);
  const { hoursEach } = assembly.shapes;
  const used = [...assembly.shapes.used.keys()];
  const idsOf = (objects: readonly { id: string }[]): string[] => objects.map(({ id }) => id);
  const { vMinPu, vMaxPu } = BUS_DEFAULTS;
  const when = (holds: boolean, note: Note): Note[] => (holds ? [note] : []);
  return [
    ...space.folder.notes,
    ...when(circuits > 1, { kind, code: 'dss-last-circuit', circuits }),
    ...when(steps > 0, { kind, code: 'dss-snapshot', steps, hoursEach, ...(ownStep && { ownStep }) }),
    { kind, code: 'dss-limits-assumed', vMinPu, vMaxPu },
    ...when(!space.basesKv, { kind, code: 'dss-bases-assumed' }),
    ...listing(kind, 'dss-bases-far', farBases),
    ...when(!branches.some((branch) => branch.switchable), { kind, code: 'dss-no-switches' }),
    ...listing(kind, 'dss-ganged', assembly.series.ganged),
    ...listing(kind, 'dss-bus-assumed', assembly.unplaced),
    ...listing(kind, 'dss-stated-output', idsOf(space.all(DssStorage).filter(({ enabled }) => enabled))),
    ...listing(kind, 'dss-shapes-padded', idsOf(used.filter(({ padded }) => padded))),
    ...listing(kind, 'dss-shapes-sampled', idsOf(used.filter((shape) => shape.hoursEach !== hoursEach))),
  ];
}

function leftOut(
  dark: readonly CircuitLoad[],
  { space, skipped, notes }: DssScript,
  assembly: Assembly,
): Note[] {
  const kind = 'left-out';

  const kw = dark.reduce((sum, load) => sum + load.kw, 0);
  const classes = [...CLASSES.values()].filter(
    (each) => SKIPPED_CLASSES.includes(each.kind) && space.all(each).length > 0,
  );
  const names = (code: 'dss-skipped' | 'dss-objects-skipped', list: readonly string[]): Note[] =>
    list.length > 0 ? [{ kind, code, names: list }] : [];
  return [
    ...(dark.length > 0
      ? [{ kind, code: 'dss-unsupplied', ids: dark.map(({ id }) => id), kw } as const]
      : []),
    ...listing(kind, 'dss-disabled', assembly.leftOut),
    ...listing(kind, 'dss-controls-off', assembly.idle),
    ...names(
      'dss-objects-skipped',
      classes.map((each) => each.kind),
    ),
    ...names('dss-skipped', [...skipped]),
    ...notes,
  ];
}
