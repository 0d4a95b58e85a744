import type { Note, NoteValues } from '../core/model/notes';
import { addFaultWords, describePlace } from './faults';
import { FOREIGN_FAULTS } from './en/foreign';
import { PROFILE_FAULTS } from './en/profiles';
import { PROFILE_FAULTS as PROFILE_FAULTS_PT } from './pt/profiles';
import * as en from './en/import';
import { localised } from './common/locale';
import { DSS_FAULTS } from './en/opendss';
import { FOREIGN_FAULTS as FOREIGN_FAULTS_PT } from './pt/foreign';
import * as pt from './pt/import';
import { DSS_FAULTS as DSS_FAULTS_PT } from './pt/opendss';

const words = localised(en, pt);

addFaultWords(localised(DSS_FAULTS, DSS_FAULTS_PT));
addFaultWords(localised(FOREIGN_FAULTS, FOREIGN_FAULTS_PT));
addFaultWords(localised(PROFILE_FAULTS, PROFILE_FAULTS_PT));

export const NOTE_HEADINGS = localised(en.NOTE_HEADINGS, pt.NOTE_HEADINGS);

function cause<Code extends keyof NoteValues>(code: Code, values: Readonly<NoteValues[Code]>): string {
  return words.NOTES[code](values);
}

/** One line: where the note applies, if anywhere, and then what it says. Its kind is for the caller to show. */
export function describeNote(note: Note): string {
  return [describePlace(note.place), cause(note.code, note)].filter(Boolean).join(': ');
}
