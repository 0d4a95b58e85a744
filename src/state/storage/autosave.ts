import * as z from 'zod/mini';
import { LIMIT_RULES } from '../../core/run/options';
import { isEdited, useCases } from '../cases';
import { usePlanSettings } from '../plan';
import { isCurrent, useRuns } from '../runs';
import { useSample } from '../sample';
import { useStudy } from '../study';
import { useSweep } from '../sweep';
import { useWorkspace } from '../workspace';
import { keepFields, onPartChange, readParts } from './parts';
import type { Kept, KeptRun } from './record';
import { keep } from './slots';

const MOST_RUNS = 20;

const names = z.array(z.string());
const amount = z.number().check(z.gte(0));
const share = amount.check(z.lte(1));

keepFields('plan', usePlanSettings, { hours: amount, price: amount, currency: z.string() }, { linked: true });
keepFields('rules', useWorkspace, { limits: z.enum(LIMIT_RULES) }, { linked: true });
keepFields('study', useStudy, {
  chosen: z.nullable(names),
  pins: z.array(z.object({ name: z.string(), open: names })),
});
keepFields('sample', useSample, {
  settings: z.object({ scenario: z.string(), draws: z.int(), deviation: share, seed: z.int() }),
});
keepFields('sweep', useSweep, {
  settings: z.object({ scenario: z.string(), deviation: share, budgets: z.nullable(z.string()) }),
});

/** What was last kept, as a list of things that are replaced whenever they change. */
let last: readonly unknown[] = [];

function save(quietly: boolean): void {
  const { entries, current } = useCases.getState();
  const entry = entries.find(({ key }) => key === current);
  if (!entry) return;
  const { draft, locked, scenario } = useWorkspace.getState();
  const ended = useRuns
    .getState()
    .runs.filter((run) => run.caseKey === current && !run.running && !run.failure);
  const parts = readParts('all');
  const edited = isEdited(entry, draft.case);
  const fields = Object.values(parts).flatMap((part) => Object.values(part));
  const { original } = entry;
  const now = [current, original, draft, locked, scenario, edited, ...fields, ...ended];
  if (now.length === last.length && now.every((item, index) => item === last[index])) return;
  last = now;
  if (quietly) return;
  // Whether a run is current rests on shared objects, which storage would part.
  const runs = ended.slice(-MOST_RUNS).map(({ caseKey: _key, ...run }) => ({
    ...run,
    case: isCurrent(run, draft.case) ? draft.case : run.case,
  }));
  const kept: Kept = { case: draft.case, open: draft.open, locked, scenario, edited, runs, parts, original };
  keep(entry.key, entry.title, kept);
}

function restoreRuns(caseKey: string, kept: readonly KeptRun[]): void {
  useRuns.setState(({ runs }) => {
    const others = runs.filter((run) => run.caseKey !== caseKey);
    const highest = Math.max(0, ...others.map(({ id }) => id));
    const shift = kept.some(({ id }) => id <= highest) ? highest : 0;
    const restored = kept.map((run) => ({ ...run, id: run.id + shift, caseKey }));
    return { runs: [...others, ...restored], chosen: restored.at(-1)?.id ?? null };
  });
}

/** Writes the open case to storage whenever it changes. Merely opening a case writes nothing. */
export function startAutosave(): void {
  const changed = (): void => queueMicrotask(() => save(false));
  useWorkspace.subscribe(changed);
  useRuns.subscribe(changed);
  onPartChange(changed);
  useCases.subscribe(({ arrival }, before) => {
    if (!arrival || arrival === before.arrival) return changed();
    if (arrival.runs) restoreRuns(arrival.key, arrival.runs);
    save(!arrival.isNew);
  });
}
