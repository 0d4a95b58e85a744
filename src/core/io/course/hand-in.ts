/** The file that a student hands in. */
import * as z from 'zod/mini';
import { refuse } from '../../model/faults';
import { WORK_LIMITS } from '../../model/set-work';
import type { HandIn } from '../../model/set-work';
import { studentKey } from '../../model/student';
import { HAND_IN_FORMAT } from './formats';
import { fieldsOf, hasFormat, workDocument, workFromJson } from './work';

export const HAND_IN_VERSION = 1;

const count = z.int().check(z.gte(0));

export const studentSchema = z.string().check(
  z.maxLength(WORK_LIMITS.letters),
  z.refine((name) => studentKey(name) !== ''),
);

export const answersSchema = z.record(
  z.string(),
  z.record(z.string(), z.object({ value: z.union([z.number(), z.string()]), attempts: count })),
);

export const picksSchema = z.array(z.array(z.string())).check(z.maxLength(WORK_LIMITS.picks));

/** Any other field, such as a mark, is passed over. */
const schema = z.object({
  student: studentSchema,
  drawnFor: studentSchema,
  loads: z.string(),
  savedAt: z.iso.datetime({ offset: true }),
  answers: answersSchema,
  picks: picksSchema,
  picksTried: count,
  work: z.unknown(),
});

/** A field to a line, with the long one last. */
export function serializeHandIn(handIn: HandIn): string {
  const { student, drawnFor, loads, savedAt, answers, picks, picksTried } = handIn;
  const document = {
    format: HAND_IN_FORMAT,
    version: HAND_IN_VERSION,
    student,
    drawnFor,
    loads,
    savedAt,
    answers,
    picks,
    picksTried,
    work: workDocument(handIn.work),
  };
  const lines = Object.entries(document).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** Throws InputError. */
export function handInFromJson(value: unknown, file?: string): HandIn {
  if (!hasFormat(value, HAND_IN_FORMAT)) refuse({ code: 'not-a-hand-in', place: { file } });
  const fields = fieldsOf(value, schema, HAND_IN_VERSION, file);
  return { ...fields, work: workFromJson(fields.work, file) };
}
