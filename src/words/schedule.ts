import type { ScheduleReason } from '../core/studies/schedule/types';
import { localised } from './common/locale';
import * as en from './en/schedule';
import { addFaultWords } from './faults';
import * as pt from './pt/schedule';

const words = localised(en, pt);

addFaultWords(localised(en.FAULTS, pt.FAULTS));

/** One or two whole sentences. */
export function describeScheduleReason({ code, first, last = first }: ScheduleReason): string {
  const steps = first === undefined || last === undefined ? undefined : words.stepsFrom(first, last);
  if (code === 'limits') return words.noneKeeps(steps);
  return steps ? `${words.noneFound(steps)} ${words.REASONS[code]}` : words.REASONS[code];
}
