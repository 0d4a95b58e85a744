import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { pinText } from '../../core/io/pins/file';
import { parsePins } from '../../core/io/pins/read';
import type { PinReading } from '../../core/io/pins/read';
import { todayOpen } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import type { Fault } from '../../core/model/faults';
import type { Pin } from '../../core/studies/compare/compare';
import { typePins, useStudy } from '../../state/study';
import { describePinNote, pinWords } from '../../words/pins';
import { FaultList } from '../kit/FaultList';
import { scoreText as text } from './score-text';

const MOST_NOTES = 20;

interface PastePinsProps {
  readonly source: Case;
  readonly onRead: (pins: readonly Pin[]) => void;
}

/** The text stays until every line of it is sound, so that a line can be mended and pinned again. */
export function PastePins({ source, onRead }: PastePinsProps): ReactElement {
  const typed = useStudy((state) => state.typed);
  const [reading, setReading] = useState<PinReading | null>(null);
  const [faults, setFaults] = useState<readonly Fault[]>([]);
  const picker = useRef<HTMLInputElement>(null);

  function pin(): void {
    const read = parsePins(source, typed, pinWords.line);
    setReading(read);
    setFaults([]);
    if (read.pins.length === 0) return;
    if (read.notes.length === 0) typePins('');
    onRead(read.pins);
  }

  async function load(file: File): Promise<void> {
    try {
      typePins(await pinText({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
      setFaults([]);
      setReading(null);
    } catch (error) {
      const unreadable: Fault = { code: 'unreadable', cause: String(error), place: { file: file.name } };
      setFaults(error instanceof InputError ? error.faults : [unreadable]);
    }
  }

  const notes = reading?.notes ?? [];
  return (
    <div className="compare-paste">
      <label>
        <span className="compare-note">{text.field}</span>
        <textarea
          autoFocus
          rows={4}
          wrap="off"
          spellCheck={false}
          placeholder={text.example(todayOpen(source).join(', '))}
          value={typed}
          onChange={({ target }) => typePins(target.value)}
        />
      </label>
      <div className="compare-key">
        <button type="button" className="button primary" disabled={typed.trim() === ''} onClick={pin}>
          {text.add}
        </button>
        <button type="button" className="button" onClick={() => picker.current?.click()}>
          {text.file}
        </button>
        <input
          ref={picker}
          type="file"
          data-testid="pin-file"
          accept=".csv,.tsv,.txt,.md,.tex,.xlsx"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void load(file);
            target.value = '';
          }}
        />
        <span role="status">{reading && text.added(reading.pins.length)}</span>
      </div>
      {faults.length > 0 && (
        <div className="shell-notice bad" role="alert">
          <FaultList faults={faults} />
        </div>
      )}
      {notes.length > 0 && (
        <div className="compare-problems" role="alert" aria-label={text.problems}>
          {notes.slice(0, MOST_NOTES).map((note, k) => (
            <p key={k}>{describePinNote(note)}</p>
          ))}
          {notes.length > MOST_NOTES && <p>{text.more(notes.length - MOST_NOTES)}</p>}
        </div>
      )}
    </div>
  );
}
