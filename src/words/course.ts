/** Words for set work and its marks. Importing this also gives `describeFault` the words for their faults. */
import type { SetWork } from '../core/model/set-work';
import { studentKey } from '../core/model/student';
import type { AnswerKey } from '../core/studies/lessons/question';
import type { MarkRow } from '../core/studies/course/sheet';
import { localised } from './common/locale';
import { fixed, plain } from './common/numbers';
import * as en from './en/course';
import { addFaultWords } from './faults';
import './lesson-faults';
import * as pt from './pt/course';

export const courseWords = localised(en.course, pt.course);

addFaultWords(localised(en.FAULTS, pt.FAULTS));

export function describeTask({ task, lessons }: Pick<SetWork, 'task' | 'lessons'>): string {
  return task === 'lessons' ? courseWords.lessons(lessons) : courseWords.tasks[task];
}

export function describeLoads({ spread }: SetWork): string {
  return spread ? courseWords.ownLoads(plain(spread.percent), spread.seed) : courseWords.sameLoads;
}

/** A right answer with its tolerance, to the digits that the tolerance needs. */
export function describeKey(key: AnswerKey): string {
  if (key.kind === 'choice') return key.right.join(courseWords.or);
  const { value, within, unit } = key;
  const decimals = within > 0 ? Math.max(0, 1 - Math.floor(Math.log10(within))) : 0;
  const range = within > 0 ? `${fixed(value, decimals)} ± ${fixed(within, decimals)}` : fixed(value, 0);
  return `${range} ${courseWords.units[unit]}`.trim();
}

/** What the lecturer should know of a row before taking its mark. */
export function describeRow({ student, drawnFor, repeat }: MarkRow): string {
  return [
    ...(repeat ? [courseWords.repeats[repeat]] : []),
    ...(studentKey(student) === studentKey(drawnFor) ? [] : [courseWords.begunAs(drawnFor)]),
  ].join(' ');
}
