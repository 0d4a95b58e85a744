import type { PinNote } from '../core/io/pins/read';
import type { GoalScore } from '../core/studies/compare/scores';
import type { Flaw } from '../core/topology/flaws';
import { localised } from './common/locale';
import { quoted } from './common/phrases';
import * as en from './en/pins';
import * as pt from './pt/pins';

export const pinWords = localised(en, pt);
const words = pinWords;

export function describeFlaw(flaw: Flaw | PinNote): string {
  return (words.causes[flaw.code] as (values: Flaw | PinNote) => string)(flaw);
}

/** The line, what is wrong with it, and what became of it. */
export function describePinNote(note: PinNote): string {
  const place = [words.line(note.line), note.name && quoted(note.name)].filter(Boolean).join(', ');
  const hint = note.shifted ? ` ${words.shifted(note.shifted)}` : '';
  return `${place}: ${describeFlaw(note)} ${note.kept ? words.kept : words.leftOut}${hint}`;
}

export function flawName({ code }: Flaw): string {
  return code === 'not-radial' ? words.notRadial : words.outsideRules;
}

/** In a few words. */
export function describePlacing(score: GoalScore, flaw?: Flaw): string {
  return flaw ? flawName(flaw) : words.placing(score);
}
