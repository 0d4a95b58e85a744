import type { ReactElement } from 'react';
import { NOTE_KINDS } from '../../core/model/notes';
import type { Note } from '../../core/model/notes';
import { describeNote, NOTE_HEADINGS } from '../../words/import';

/** What an import or an export read, assumed and left out. */
export function Notes({ notes }: { readonly notes: readonly Note[] }): ReactElement {
  const kinds = NOTE_KINDS.filter((kind) => notes.some((note) => note.kind === kind));
  return (
    <dl className="shell-notes">
      {kinds.map((kind) => (
        <div key={kind}>
          <dt>
            <span className={`badge ${kind === 'read' ? 'good' : 'warn'}`}>{NOTE_HEADINGS[kind]}</span>
          </dt>
          {notes.map((note, index) => note.kind === kind && <dd key={index}>{describeNote(note)}</dd>)}
        </div>
      ))}
    </dl>
  );
}
