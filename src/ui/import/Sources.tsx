import { useRef } from 'react';
import type { ChangeEvent, ClipboardEvent, ReactElement } from 'react';
import { csvBlob, download } from '../export/download';
import { IconButton } from '../kit/Icon';
import { offerFiles, offerText, pickFiles, useIntake } from '../kit/intake';
import { pickedFolder } from '../kit/folders';
import { text } from './text';

/** A source, three loads and one tie: small enough to take in at a glance, and it opens as it is. */
const TEMPLATES = {
  'buses.csv': [
    ['id', 'kv', 'source', 'p_kw', 'q_kvar'],
    ['S', 11, 1, 0, 0],
    ['A', 11, 0, 400, 150],
    ['B', 11, 0, 250, 100],
    ['C', 11, 0, 600, 280],
  ],
  'branches.csv': [
    ['id', 'from', 'to', 'r_ohm', 'x_ohm', 'closed', 'switchable', 'max_a'],
    ['L1', 'S', 'A', 0.4, 0.3, 1, 1, 300],
    ['L2', 'A', 'B', 0.6, 0.4, 1, 1, 200],
    ['L3', 'B', 'C', 0.7, 0.5, 1, 1, 200],
    ['T1', 'S', 'C', 0.9, 0.6, 0, 1, 200],
  ],
  'scenarios.csv': [
    ['scenario', 'bus', 'p_kw', 'q_kvar'],
    ['peak', 'C', 900, 420],
  ],
};

function onPaste(event: ClipboardEvent): void {
  event.preventDefault();
  const pasted = event.clipboardData.getData('text/plain');
  if (pasted.trim()) offerText(pasted);
}

function onFolder({ target }: ChangeEvent<HTMLInputElement>): void {
  offerFiles(pickedFolder([...(target.files ?? [])]));
  target.value = '';
}

/** A file's name, or that of the folder that it came in, with its `/`. */
function sourceOf({ name }: File): string {
  return name.replace(/\/.*/s, '/');
}

/** The files being read, and the ways to bring more. The templates stay on offer while a table is `lacking`. */
export function Sources({ lacking }: { readonly lacking: boolean }): ReactElement {
  const files = useIntake((intake) => intake.files);
  const empty = files.length === 0;
  const folderInput = useRef<HTMLInputElement>(null);
  return (
    <div className="import-sources" data-empty={empty}>
      {empty && <strong>{text.invitation}</strong>}
      {empty && <p>{text.formats}</p>}
      {[...new Set(files.map(sourceOf))].map((source) => (
        <span key={source} className="import-file">
          {source}
          <IconButton
            icon="close"
            label={text.remove(source)}
            onClick={() => useIntake.setState({ files: files.filter((file) => sourceOf(file) !== source) })}
          />
        </span>
      ))}
      <button type="button" className={`button ${empty ? 'primary' : ''}`} onClick={pickFiles}>
        {empty ? text.choose : text.add}
      </button>
      <button type="button" className="button" onClick={() => folderInput.current?.click()}>
        {text.chooseFolder}
      </button>
      <input
        ref={folderInput}
        id="folder-input"
        type="file"
        hidden
        {...{ webkitdirectory: '' }}
        onChange={onFolder}
      />
      <input
        aria-label={text.paste}
        placeholder={text.paste}
        value=""
        onChange={() => {}}
        onPaste={onPaste}
      />
      {(empty || lacking) && (
        <p>
          {text.templates}
          {Object.entries(TEMPLATES).map(([name, rows]) => (
            <button
              key={name}
              type="button"
              className="button small"
              onClick={() => void csvBlob(rows).then((blob) => download(blob, name))}
            >
              {name}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}
