import { useState } from 'react';
import type { ReactElement } from 'react';
import type { ImportOptions } from '../../core/io/import';
import { parseNumber } from '../../words/numbers';
import { TextField } from '../shell/TextField';
import { text } from './text';

function positive(typed: string): number | undefined {
  const value = parseNumber(typed);
  return value !== null && value > 0 ? value : undefined;
}

const NOTHING = { name: '', kv: '', baseMva: '', sources: '' };

/** What tables often leave unsaid. */
export function Extras({ onChange }: { readonly onChange: (change: ImportOptions) => void }): ReactElement {
  const [typed, setTyped] = useState(NOTHING);

  function field(key: keyof typeof NOTHING, label: string, numeric = false): ReactElement {
    function onType(value: string): void {
      const now = { ...typed, [key]: value };
      const sources = now.sources.split(';').flatMap((id) => id.trim() || []);
      setTyped(now);
      onChange({
        name: now.name.trim() || undefined,
        kv: positive(now.kv),
        baseMva: positive(now.baseMva),
        sources: sources.length > 0 ? sources : undefined,
      });
    }
    const wrong = numeric && typed[key] !== '' && positive(typed[key]) === undefined;
    return (
      <TextField label={label} value={typed[key]} error={wrong ? text.notPositive : null} onChange={onType} />
    );
  }

  return (
    <div className="import-fields import-extras">
      <h3>{text.missing}</h3>
      {field('name', text.name)}
      {field('kv', `${text.kv}, kV`, true)}
      {field('sources', text.sources)}
      {field('baseMva', `${text.baseMva}, MVA`, true)}
    </div>
  );
}
