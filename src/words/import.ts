import type { Note, NoteValues } from '../core/model/notes';
import { describePlace } from './faults';
import * as en from './en/import';
import { localised } from './common/locale';
import * as pt from './pt/import';

const words = localised(en, pt);

export const NOTE_HEADINGS = localised(en.NOTE_HEADINGS, pt.NOTE_HEADINGS);

function cause<Code extends keyof NoteValues>(code: Code, values: Readonly<NoteValues[Code]>): string {
  return words.NOTES[code](values);
}

/** One line: where the note applies, if anywhere, and then what it says. Its kind is for the caller to show. */
export function describeNote(note: Note): string {
  return [describePlace(note.place), cause(note.code, note)].filter(Boolean).join(': ');
}
