/** Set work as a file and as a link. */
import { strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { InputError, refuse } from '../../model/faults';
import { LARGEST_SEED } from '../../model/random';
import { SET_METHODS, settingsOfTask, TASK_KINDS, WORK_LIMITS } from '../../model/set-work';
import type { SetWork } from '../../model/set-work';
import { caseFromJson, parseJson, serializeCase } from '../json';
import { fragmentFor, LinkError, unpackLink } from '../link';
import { checksum } from '../link-work';
import { withoutProfiles } from '../saved/pack-profiles';
import { WORK_FORMAT } from './formats';

export const WORK_VERSION = 1;
export const WORK_LINK_PREFIX = '#work/';

const schema = z.object({
  title: z.string().check(z.maxLength(WORK_LIMITS.letters)),
  task: z.enum(TASK_KINDS),
  lessons: z.array(z.int()).check(z.maxLength(100)),
  settings: z.strictObject({
    method: z.optional(z.enum(SET_METHODS)),
    scenarios: z.optional(z.array(z.string())),
    start: z.optional(z.array(z.string())),
    vMinPu: z.optional(z.number()),
    multiCut: z.optional(z.boolean()),
  }),
  spread: z.nullable(
    z.object({
      seed: z.int().check(z.gte(0), z.lte(LARGEST_SEED)),
      percent: z.number().check(z.gt(0), z.lte(WORK_LIMITS.percent)),
    }),
  ),
  checked: z.boolean(),
  case: z.unknown(),
});

export function hasFormat(value: unknown, format: string): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && 'format' in value && value.format === format;
}

/** A document's fields, if its version is known and they fit the schema. Throws InputError. */
export function fieldsOf<Fields>(
  document: Readonly<Record<string, unknown>>,
  shape: z.ZodMiniType<Fields>,
  supported: number,
  file?: string,
): Fields {
  const { version } = document;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    refuse({ code: 'bad-coursework', place: { file, field: 'version' } });
  if (version > supported) refuse({ code: 'newer-coursework', version, supported, place: { file } });
  const parsed = shape.safeParse(document);
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0].path.map(String).join('.').slice(0, 80);
  return refuse({ code: 'bad-coursework', place: { file, field } });
}

/** The same work always gives the same document, key for key. No task reads profiles, so they are left out. */
export function workDocument(work: SetWork): Readonly<Record<keyof SetWork | 'format' | 'version', unknown>> {
  const { title, task, lessons, settings, spread, checked } = work;
  return {
    format: WORK_FORMAT,
    version: WORK_VERSION,
    title: title.normalize().trim(),
    task,
    lessons: task === 'lessons' ? [...new Set(lessons)].toSorted((a, b) => a - b) : [],
    settings: settingsOfTask(task, settings),
    spread: spread && { seed: spread.seed, percent: spread.percent },
    checked,
    case: JSON.parse(serializeCase(withoutProfiles(work.case))),
  };
}

/** Throws InputError. */
export function workFromJson(value: unknown, file?: string): SetWork {
  if (!hasFormat(value, WORK_FORMAT)) refuse({ code: 'not-set-work', place: { file } });
  const fields = fieldsOf(value, schema, WORK_VERSION, file);
  const source = caseFromJson(fields.case, '', file);
  return { ...fields, case: source, settings: settingsOfTask(fields.task, fields.settings) };
}

/** The work as those who open its link will have it. Throws InputError. */
export function asPublished(work: SetWork): SetWork {
  return workFromJson(workDocument(work));
}

const texts = new WeakMap<SetWork, string>();

/** Two works are the same exactly if their texts are. */
export function serializeWork(work: SetWork): string {
  const text = texts.get(work) ?? `${JSON.stringify(workDocument(work))}\n`;
  texts.set(work, text);
  return text;
}

/** Eight characters by which people can tell works apart. */
export function workCode(work: SetWork): string {
  return checksum(serializeWork(work));
}

/** The fragment, with its `#`, or null if the work is too large for a link. */
export function workFragment(work: SetWork): string | null {
  try {
    return fragmentFor(`${WORK_LINK_PREFIX}${WORK_VERSION}`, strToU8(serializeWork(work)));
  } catch (error) {
    if (error instanceof LinkError) return null;
    throw error;
  }
}

function workFromLink(link: string, file?: string): SetWork {
  // Mail programs break long lines, and may take a full stop or a bracket for part of the link.
  const [, digits, data, sum] = /#work\/(\d+)\/?([\w-]*)\/?(\w{8})?/.exec(link.replace(/\s|%20/g, '')) ?? [];
  const [version, place] = [Number(digits), { file }];
  if (version > WORK_VERSION) refuse({ code: 'newer-coursework', version, supported: WORK_VERSION, place });
  if (!sum || sum !== checksum(data)) refuse({ code: 'bad-work-link', place });
  try {
    return workFromJson(unpackLink(data), file);
  } catch (error) {
    throw error instanceof LinkError ? new InputError([{ code: 'bad-work-link', place }]) : error;
  }
}

/** Reads a link, or the text of a file. Throws InputError. */
export function parseWork(text: string, file?: string): SetWork {
  if (/^\s*\{/.test(text)) return workFromJson(parseJson(text, file), file);
  return text.includes(WORK_LINK_PREFIX)
    ? workFromLink(text, file)
    : refuse({ code: 'not-set-work', place: { file } });
}
