/** Keeps `useCoursework` in the browser: one record for free practice, and one for each student of each set work. */
import * as z from 'zod/mini';
import { answersSchema, picksSchema } from '../../core/io/course/hand-in';
import { packCase, unpackCase } from '../../core/io/link-work';
import { withoutProfiles } from '../../core/io/saved/pack-profiles';
import type { Case } from '../../core/model/case';
import type { AnswerSheet } from '../../core/model/set-work';
import { TAUGHT_METHODS, TEACHING_LIMITS } from '../../core/studies/teach/record';
import { useCoursework } from '../coursework';
import type { Coursework, WorkInForce } from '../coursework';
import { jsonOf, keep, onOtherTab, recall, useUnkept } from './shelf';

const PROGRESS_VERSION = 1;

export const PRACTICE = 'practice';

const ownerSchema = z.object({ student: z.string(), drawnFor: z.string(), draw: z.int() });

/** Whose record of set work it is, and which draw gave their loads. */
export type RecordOwner = z.infer<typeof ownerSchema>;

const taught = z.pipe(
  z.unknown(),
  z.transform((value) => (typeof value === 'string' ? value : unpackCase(value))),
);
const count = z.int().check(z.gte(0));

const schema = z.object({
  version: z.literal(PROGRESS_VERSION),
  owner: z.nullable(ownerSchema),
  sheets: answersSchema,
  tallies: z.record(z.string(), z.object({ pages: count, questions: count, right: count })),
  pages: z.record(z.string(), count),
  reached: z.optional(z.record(z.string(), count)),
  lastLesson: z.nullish(count),
  cuts: z.object({ case: taught, allScenarios: z.boolean(), multiCut: z.boolean(), cutsDone: count }),
  game: z.object({ case: taught, method: z.enum(TAUGHT_METHODS), picks: picksSchema, tried: count }),
});

type Done = Omit<Coursework, 'work'>;

interface StoredProgress {
  readonly owner: RecordOwner | null;
  readonly done: Done;
}

const FRESH = useCoursework.getInitialState();

/** Null while nothing is to be kept, as in a preview. */
let place: { readonly key: string; readonly owner: RecordOwner | null } | null = null;
let adopting = false;
/** What storage refused, for as long as the page lives. */
const unkept = new Map<string, string>();

function packed(source: Case | string): unknown {
  if (typeof source === 'string') return source;
  return source.circuit || source.buses.length > TEACHING_LIMITS.buses
    ? null
    : packCase(withoutProfiles(source));
}

function parsed(text: string | null): StoredProgress | null {
  const { data } = schema.safeParse(jsonOf(text));
  if (!data) return null;
  const { owner, sheets, tallies, pages, reached = {}, lastLesson = null, cuts, game } = data;
  return {
    owner,
    done: {
      ...FRESH,
      sheets,
      tallies,
      pages,
      reached,
      lastLesson,
      cuts: cuts.case === null ? FRESH.cuts : { ...cuts, case: cuts.case },
      game: game.case === null ? FRESH.game : { ...game, case: game.case },
    },
  };
}

/** A copy outside lasting storage is there only if it is the later one. */
export function storedProgress(key: string): StoredProgress | null {
  return parsed(unkept.get(key) ?? recall('tab', key) ?? recall('lasting', key));
}

/** For each question, the answer that came after more attempts; at a tie, ours. */
export function mergedSheets(ours: Done['sheets'], theirs: Done['sheets']): Done['sheets'] {
  const merged = (own: AnswerSheet = {}, other: AnswerSheet = {}): AnswerSheet => {
    const later = Object.entries(other).filter(
      ([id, given]) => (given?.attempts ?? 0) > (own[id]?.attempts ?? 0),
    );
    return later.length > 0 ? { ...own, ...Object.fromEntries(later) } : own;
  };
  const parts = Object.keys({ ...ours, ...theirs });
  return Object.fromEntries(parts.map((part) => [part, merged(ours[part], theirs[part])]));
}

function isNewer(text: string | null): boolean {
  return (z.object({ version: z.number() }).safeParse(jsonOf(text)).data?.version ?? 0) > PROGRESS_VERSION;
}

export function saveProgress(): void {
  if (!place) return;
  const { key, owner } = place;
  const { sheets, tallies, pages, reached, lastLesson, cuts, game } = useCoursework.getState();
  const before = recall('lasting', key);
  const text = JSON.stringify({
    version: PROGRESS_VERSION,
    owner,
    // A tab that slept has not heard what another one wrote.
    sheets: mergedSheets(sheets, parsed(before)?.done.sheets ?? {}),
    tallies,
    pages,
    reached,
    lastLesson,
    cuts: { ...cuts, case: packed(cuts.case) },
    game: { ...game, case: packed(game.case) },
  });
  const trouble = isNewer(before) ? 'newer' : keep('lasting', key, text);
  keep('tab', key, trouble && text);
  if (trouble) unkept.set(key, text);
  else unkept.delete(key);
  useUnkept.setState(trouble, true);
}

function adopt(change: Partial<Coursework>): void {
  adopting = true;
  useCoursework.setState(change);
  adopting = false;
}

/** Puts the record under `key` on the screen, and keeps every change there. With null, nothing is kept. */
export function openProgress(key: string | null, owner: RecordOwner | null, work: WorkInForce | null): void {
  place = key === null ? null : { key, owner };
  useUnkept.setState(null, true);
  adopt({ ...FRESH, ...(key === null ? null : storedProgress(key)?.done), work });
}

export function forgetProgress(key: string): void {
  unkept.delete(key);
  keep('tab', key, null);
  keep('lasting', key, null);
}

/** Each tab keeps its own page and slider. A case keeps its identity, or its game would be worked out again. */
function hearOtherTab(key: string): void {
  const theirs = key === place?.key ? parsed(recall('lasting', key))?.done : undefined;
  if (!theirs) return;
  const { sheets, game, tallies } = useCoursework.getState();
  const same = (part: (each: Done['game']) => unknown): boolean =>
    JSON.stringify(part(game)) === JSON.stringify(part(theirs.game));
  adopt({
    sheets: mergedSheets(sheets, theirs.sheets),
    tallies: { ...tallies, ...theirs.tallies },
    game: {
      ...theirs.game,
      case: same((each) => packed(each.case)) ? game.case : theirs.game.case,
      picks: same(({ picks }) => picks) ? game.picks : theirs.game.picks,
    },
  });
}

useCoursework.subscribe(() => adopting || saveProgress());
onOtherTab(hearOtherTab);
